import { bootstrapApplication } from '@angular/platform-browser';
import 'suru-elements/button.js';
import 'suru-elements/checkbox.js';
import 'suru-elements/combo-box.js';
import 'suru-elements/dialog.js';
import 'suru-elements/icon.js';
import 'suru-elements/list-view.js';
import 'suru-elements/listitem-layout.js';
import 'suru-elements/listitem.js';
import 'suru-elements/main-view.js';
import 'suru-elements/scroll-view.js';
import 'suru-elements/slider.js';
import 'suru-elements/switch.js';
import 'suru-elements/text-field.js';
import 'suru-elements/theme.js';
import { App } from './app';

bootstrapApplication(App).catch(console.error);

import { createApp } from 'vue';
import 'suru-elements/button.js';
import 'suru-elements/checkbox.js';
import 'suru-elements/combo-box.js';
import 'suru-elements/dialog.js';
import 'suru-elements/icon.js';
import 'suru-elements/listitem-layout.js';
import 'suru-elements/listitem.js';
import 'suru-elements/main-view.js';
import 'suru-elements/scroll-view.js';
import 'suru-elements/slider.js';
import 'suru-elements/switch.js';
import 'suru-elements/text-field.js';
import 'suru-elements/theme.js';
import 'suru-elements/suru.css';
import '../../contacts/contacts.css';
import App from './App.vue';

createApp(App).mount('#app');

import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
// The tags that are used as they are. The components of `suru-elements/react` register their own.
import 'suru-elements/suru.css';
import 'suru-elements/action.js';
import 'suru-elements/avatar.js';
import 'suru-elements/badge.js';
import 'suru-elements/banner.js';
import 'suru-elements/button.js';
import 'suru-elements/card.js';
import 'suru-elements/chip.js';
import 'suru-elements/dialog.js';
import 'suru-elements/empty-state.js';
import 'suru-elements/form-layout.js';
import 'suru-elements/icon.js';
import 'suru-elements/listitem-layout.js';
import 'suru-elements/main-view.js';
import 'suru-elements/option.js';
import 'suru-elements/page.js';
import 'suru-elements/page-header.js';
import 'suru-elements/page-stack.js';
import 'suru-elements/radio.js';
import 'suru-elements/side-nav.js';
import 'suru-elements/side-nav-group.js';
import 'suru-elements/skeleton.js';
import 'suru-elements/text-field.js';
import 'suru-elements/theme.js';
import './style.css';
import { App } from './app.js';

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

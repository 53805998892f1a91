import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import 'suru-elements/button.js';
import 'suru-elements/dialog.js';
import 'suru-elements/icon.js';
import 'suru-elements/listitem-layout.js';
import 'suru-elements/listitem.js';
import 'suru-elements/main-view.js';
import 'suru-elements/scroll-view.js';
import 'suru-elements/theme.js';
import 'suru-elements/suru.css';
import '../../contacts/contacts.css';
import { App } from './App';

createRoot(document.getElementById('app') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

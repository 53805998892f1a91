// Gives jsdom and happy-dom what the elements need of a browser. Import it before the elements.
import { fillInAnimation } from './animation.js';
import { fillInAttributes } from './attributes.js';
import { fillInDataTransfer } from './data-transfer.js';
import { fillInEventPaths } from './event-paths.js';
import { fillInFocus } from './focus.js';
import { fillInFormControls } from './forms/form-controls.js';
import { fillInLayout } from './layout.js';
import { fillInStructuredClone } from './structured-clone.js';
import { fillInStyles } from './styles.js';
import { fillInTopLayer } from './top-layer.js';

// A set-up file also runs for the tests that have no DOM.
if ((globalThis as Partial<typeof globalThis>).document?.defaultView) {
  fillInStructuredClone();
  fillInAttributes();
  fillInEventPaths();
  fillInStyles();
  fillInLayout();
  fillInAnimation();
  fillInFocus();
  fillInTopLayer();
  fillInDataTransfer();
  fillInFormControls();
}

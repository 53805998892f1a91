// Loads the presentation up front, for overlays that follow a pointer and so cannot wait for a fetch.
import { presentationCode } from './overlay-controller.js';
import * as code from './presentation.js';

presentationCode.module = code;

// Most overlays open in answer to a pointer, and cannot wait for their code as a dialog can.
import { presentationCode } from './overlay-controller.js';
import * as code from './presentation.js';

presentationCode.module = code;

import { suruMarkup } from './suru-markup.js';
import { controlWorkloads } from './workloads.js';

export const { buttons, checkBoxes, textFields } = controlWorkloads(suruMarkup);

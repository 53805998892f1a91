import { nodesAlone } from '../nodes-alone.js';
import { suruMarkup } from './suru-markup.js';
import { controlWorkloads } from './workloads.js';

function bare(markup: (label: string) => string): (label: string) => string {
  const standIn = nodesAlone(markup('Field 100'));
  return (label) => standIn(markup(label));
}

export const { buttons, checkBoxes, textFields } = controlWorkloads({
  buttons: bare(suruMarkup.buttons),
  checkBoxes: bare(suruMarkup.checkBoxes),
  textFields: bare(suruMarkup.textFields),
});

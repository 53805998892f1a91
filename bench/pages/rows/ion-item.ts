import { initialize } from '@ionic/core/components';
import { defineCustomElement as defineItem } from '@ionic/core/components/ion-item.js';
import { defineCustomElement as defineLabel } from '@ionic/core/components/ion-label.js';
import { rowsWorkload } from './workload.js';

initialize();
defineItem();
defineLabel();

export default rowsWorkload(
  ({ title, subtitle, box, time }) =>
    `<ion-item>${box('slot="start"')}<ion-label><h2>${title}</h2><p>${subtitle}</p></ion-label>` +
    `<span slot="end">${time}</span></ion-item>`,
);

import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';

export default { title: 'Elements/Date picker', ...elementMeta('u-date-picker') } satisfies Meta;

export const Playground: StoryObj = { args: { 'aria-label': 'Arrival', value: '2026-04-23' } };

export const Time: StoryObj = { args: { 'aria-label': 'Alarm', mode: 'time', value: '07:30' } };

export const InGerman: StoryObj = {
  args: { 'aria-label': 'Termin', lang: 'de', mode: 'date-time', value: '2026-04-23T14:00' },
};

export const Limited: StoryObj = {
  args: { 'aria-label': 'Arrival', value: '2026-04-23', min: '2026-03-10', max: '2027-01-05' },
};

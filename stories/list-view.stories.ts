import type { Args, Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { elementFrom, elementMeta } from './support/element-meta.js';

export default { title: 'Elements/List view', ...elementMeta('u-list-view') } satisfies Meta;

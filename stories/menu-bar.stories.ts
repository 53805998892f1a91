import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { elementMeta } from './support/element-meta.js';

const menus = `
  <u-menu title-text="&amp;File">
    <u-menu-item text="&amp;Open…" icon-name="document-open" shortcut="Ctrl+O"></u-menu-item>
    <u-menu title-text="Open &amp;recent"><u-menu-item>Garden.png</u-menu-item></u-menu>
    <u-menu-separator></u-menu-separator>
    <u-menu-item text="&amp;Save" icon-name="document-save" shortcut="Ctrl+S" disabled></u-menu-item>
  </u-menu>
  <u-menu title-text="&amp;View"><u-menu-item text="&amp;Ruler" checkable checked></u-menu-item></u-menu>
  <u-menu title-text="&amp;Help"><u-menu-item text="&amp;About…"></u-menu-item></u-menu>`;

export default { title: 'Elements/Menu bar', ...elementMeta('u-menu-bar', menus) } satisfies Meta;

export const Playground: StoryObj = {};

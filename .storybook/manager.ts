import { addons, type State } from 'storybook/manager-api';
import { create } from 'storybook/theming';

addons.setConfig({
  theme: create({
    base: 'light',
    brandTitle: 'suru-elements',
    brandUrl: './',
    brandTarget: '_self',
  }),
  layoutCustomisations: {
    showPanel: ({ storyId }: State, isShown: boolean): boolean =>
      isShown && storyId !== 'overview--overview',
  },
});

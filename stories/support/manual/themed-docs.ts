import { DocsContainer, type DocsContainerProps } from '@storybook/addon-docs/blocks';
import {
  createElement,
  useSyncExternalStore,
  type PropsWithChildren,
  type ReactElement,
} from 'react';
import { themes } from 'storybook/theming';
import { currentLook, onLookChanged } from '../look.js';

/** The page around the manual's text, which is dark whenever the examples are. */
export function ThemedDocs(props: PropsWithChildren<DocsContainerProps>): ReactElement {
  const { theme } = useSyncExternalStore(onLookChanged, currentLook);
  const prefersDark = matchMedia('(prefers-color-scheme: dark)').matches;
  const isDark = theme === 'suru-dark' || (theme === 'auto' && prefersDark);
  return createElement(DocsContainer, { ...props, theme: isDark ? themes.dark : themes.light });
}

import { emit } from '../../core/emit.js';
import { isElement } from '../../dom/flat-tree.js';
import { hasModifier, isApple } from '../../dom/keys.js';
import type { Tab } from '../tab/tab.js';

type ClosingHost = HTMLElement & { readonly tabs: Tab[] };

const middleButton = 1;

export function isOnCloseButton(event: Event): boolean {
  return event.composedPath().some((node) => isElement(node) && node.matches('[part=close]'));
}

function requestClose(bar: ClosingHost, tab: Tab): void {
  const { tabs } = bar;
  const detail = { index: tabs.indexOf(tab), tab };
  const isWanted = emit(bar, 'u-close-requested', detail, { cancelable: true });
  // With one tab fewer, the application has closed it, and may have put this element to a new use.
  if (isWanted && tab.parentElement === bar && bar.tabs.length >= tabs.length) tab.hidden = true;
}

/** Turns the close button, the Delete key and a middle click into requests to close a tab. */
export function listenForClosing(bar: ClosingHost): void {
  const on = <Type extends 'mousedown' | 'click' | 'auxclick' | 'keydown'>(
    type: Type,
    applies: (event: HTMLElementEventMap[Type]) => boolean,
    action?: typeof requestClose,
  ): void => {
    const listener = (event: HTMLElementEventMap[Type]): void => {
      const tab = bar.tabs.find((each) => each.contains(event.target as Node));
      if (!tab?.closable || tab.disabled || event.defaultPrevented || !applies(event)) return;
      event.preventDefault();
      action?.(bar, tab);
    };
    bar.addEventListener(type, listener);
  };
  // This keeps the focus where it is, and the middle button from starting to scroll.
  on('mousedown', (event) => event.button === middleButton || isOnCloseButton(event));
  on('click', isOnCloseButton, requestClose);
  on('auxclick', ({ button }) => button === middleButton, requestClose);
  on('keydown', isCloseKey, requestClose);
}

function isCloseKey(event: KeyboardEvent): boolean {
  const isDelete = event.key === 'Delete' || (event.key === 'Backspace' && isApple());
  const isOnTab = (event.target as Element).localName === 'u-tab';
  // A key that is held would go on to close every tab.
  return isDelete && isOnTab && !event.repeat && !hasModifier(event);
}

import {
  createElement,
  memo,
  useCallback,
  useLayoutEffect,
  useReducer,
  useState,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { createPortal } from 'react-dom';
import type { ItemFunction } from '../../collection/item-reader.js';
import { Portals, type Portal, type PortalHost } from '../portals.js';
import { useSharedRef } from './use-shared-ref.js';

/** Renders one item. It is not a component, so hooks go in a component that it returns. */
export type RenderItem<Item> = (item: Item, index: number) => ReactNode;

type AnyRenderer = RenderItem<never>;

interface CommonProps {
  readonly ref?: Ref<never> | Ref<HTMLElement> | undefined;
  readonly children?: ReactNode;
}

interface Collection {
  readonly delegateFor: (renderer: AnyRenderer | undefined) => ItemFunction | undefined;
  readonly render: (delegates: object, ownChildren?: ReactNode) => ReactElement;
}

const Row = memo(function Row({ portal }: { portal: Portal<AnyRenderer> }): ReactNode {
  const { renderer, item, index, container } = portal;
  return createPortal(renderer(item as never, index), container);
});

const Rows = memo(function Rows({ portals }: { portals: Portals<AnyRenderer> }): ReactNode {
  // React renders a store's changes in a microtask. It would render other state after the paint.
  const current = useSyncExternalStore(portals.subscribe, portals.current, portals.current);
  // It subscribes only after the paint too, unless it has to render again before that.
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => renderAgain(), []);
  useLayoutEffect(() => portals.onRendered(current), [portals, current]);
  return current.map((portal) => createElement(Row, { key: portal.key, portal }));
});

const neverChanges = (): (() => void) => () => undefined;

/** Renders a collection view whose rows are portals, and so are in React's tree. */
export function useCollection(tag: string, props: object): Collection {
  const { ref, children, ...rest } = props as CommonProps;
  const [portals] = useState(() => new Portals<AnyRenderer>());
  const attach = useCallback((host: PortalHost) => portals.attach(host), [portals]);
  const sharedRef = useSharedRef(ref as Ref<PortalHost>, attach);
  // React sets no properties on an element that it hydrates, so that one is replaced.
  const key = useSyncExternalStore(
    neverChanges,
    () => 'client',
    () => 'server',
  );
  // A controlled input in a row must have its new item before its event ends, or it loses its caret.
  useLayoutEffect(() => void portals.flush());

  return {
    delegateFor: (renderer) => portals.delegateFor(renderer),
    render: (own, ownChildren) =>
      createElement(
        tag,
        { ...rest, ...own, key, ref: sharedRef },
        ownChildren,
        children,
        createElement(Rows, { portals }),
      ),
  };
}

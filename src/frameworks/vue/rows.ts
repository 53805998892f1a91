import {
  defineComponent,
  h,
  onBeforeUpdate,
  onMounted,
  onUnmounted,
  onUpdated,
  Teleport,
  type Ref,
  type VNode,
  type VNodeArrayChildren,
} from 'vue';
import type { Portal, Portals } from '../portals.js';

/** A scoped slot. */
export type Renderer = (scope: { item: unknown; index: number }) => VNodeArrayChildren;

/** Each row is a component, so that it follows by itself whatever state it reads. */
const Row = ({ portal }: { portal: Portal<Renderer> }): VNode => {
  const { container, renderer, item, index } = portal;
  return h(Teleport, { to: container }, renderer({ item, index }));
};

/** The component that renders one view's portals. It renders again whenever `version` changes. */
export function rowsFor(
  portals: Portals<Renderer>,
  version: Ref<number>,
): ReturnType<typeof defineComponent> {
  return defineComponent(() => {
    // A teleport leaves comments behind, and WebKit ends a scroll when a scroller's children change.
    const outOfPage = document.createElement('div');
    let rendered = portals.current();
    onUnmounted(portals.subscribe(() => version.value++));
    // Vue updates this after the view and before the rows, which so never see an item that has gone.
    onBeforeUpdate(() => portals.flush());
    onMounted(() => portals.onRendered(rendered));
    onUpdated(() => portals.onRendered(rendered));
    return (): VNode => {
      rendered = portals.current();
      const rows = rendered.map((portal) => h(Row, { key: portal.key, portal }));
      return h(Teleport, { to: outOfPage, version: version.value }, rows);
    };
  });
}

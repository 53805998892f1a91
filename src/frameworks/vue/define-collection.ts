import {
  computed,
  defineComponent,
  h,
  isReactive,
  onBeforeUpdate,
  onMounted,
  shallowRef,
  type GlobalComponents,
  type HTMLAttributes,
  type VNode,
} from 'vue';
import type { ItemFunction } from '../../collection/item-reader.js';
import type { ColumnSettings, ItemProps } from '../item-props.js';
import { ownProperty } from '../own-property.js';
import { Portals, type PortalHost } from '../portals.js';
import { rowsFor, type Renderer } from './rows.js';

/** A slot that renders one item. */
export type ItemSlot<Item> = (scope: { item: Item; index: number }) => unknown;

/** What a template allows on a tag. The build adds the library's tags, from types/vue.d.ts. */
type TagProps<Tag> = Tag extends keyof GlobalComponents
  ? GlobalComponents[Tag] extends new () => { $props: infer Props }
    ? Props
    : never
  : HTMLAttributes;

export type CollectionProps<Tag, Item> = ItemProps<TagProps<Tag>, Item>;

/** A component's instance, as Vue's checker reads it. */
export interface Collection<Tag extends keyof HTMLElementTagNameMap, Props, Slots> {
  readonly $el: HTMLElementTagNameMap[Tag];
  readonly $props: Props;
  readonly $slots: Slots & { default?: () => unknown };
}

interface Props {
  readonly model?: unknown;
  readonly columns?: readonly ColumnSettings[];
}

/** The element's children for a slot's name and the columns. */
type RenderChildren = (
  delegateFor: (slot: string) => ItemFunction | undefined,
  columns: readonly ColumnSettings[],
) => VNode[];

/** A component for a collection view. `slotNames` has the slot for each of its delegates. */
export function defineCollection(
  tag: string,
  slotNames: Readonly<Record<string, string>>,
  renderChildren?: RenderChildren,
): unknown {
  return defineComponent(
    (props: Props, { attrs, slots }) => {
      const portals = new Portals<Renderer>();
      const version = shallowRef(0);
      const host = shallowRef<PortalHost>();
      const isMounted = shallowRef(false);
      const Rows = rowsFor(portals, version) as object;
      const delegateFor = (slot: string): ItemFunction | undefined =>
        portals.delegateFor(slots[slot]);
      // Copying a reactive array follows its changes, which the view would not see.
      const model = computed(() =>
        Array.isArray(props.model) && isReactive(props.model) ? props.model.concat() : props.model,
      );
      onMounted(() => {
        portals.attach(host.value as PortalHost);
        isMounted.value = true;
      });
      onBeforeUpdate(() => version.value++);

      return (): VNode => {
        const given = Object.entries(attrs).map(([name, value]) => [
          // Only an attribute reaches a server's markup.
          typeof value === 'string' ? name : (ownProperty(tag, name) ?? name),
          value,
        ]);
        const delegates = Object.entries(slotNames).map(([name, slot]) => [
          name,
          delegateFor(slot),
        ]);
        const settings = Object.fromEntries([...given, ...delegates]) as object;
        return h(tag, { ...settings, ref: host, model: model.value }, [
          renderChildren?.(delegateFor, props.columns ?? []),
          slots.default?.(),
          isMounted.value && h(Rows),
        ]);
      };
    },
    { name: tag.slice('u-'.length), props: ['model', 'columns'], inheritAttrs: false },
  );
}

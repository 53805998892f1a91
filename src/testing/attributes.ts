import { fillIn } from './patch.js';

const ariaNames =
  'Atomic AutoComplete Busy Checked ColCount ColIndex ColSpan Current Description Disabled ' +
  'Expanded HasPopup Hidden Invalid KeyShortcuts Label Level Live Modal MultiLine MultiSelectable ' +
  'Orientation Placeholder PosInSet Pressed ReadOnly Required RoleDescription RowCount RowIndex ' +
  'RowSpan Selected SetSize Sort ValueMax ValueMin ValueNow ValueText';

function reflectText(target: Element, property: string, attribute = property): void {
  fillIn(target, {
    get [property](): string | null {
      return this.getAttribute(attribute);
    },
    set [property](value: string | null | undefined) {
      if (value === null || value === undefined) this.removeAttribute(attribute);
      else this.setAttribute(attribute, value);
    },
  });
}

function reflectFlag(target: Element, name: string): void {
  fillIn(target, {
    get [name](): boolean {
      return this.hasAttribute(name);
    },
    set [name](value: unknown) {
      this.toggleAttribute(name, Boolean(value));
    },
  });
}

/** A token list cannot be constructed, so this borrows the class list of a spare element. */
function tokensOf(element: Element, attribute: string): DOMTokenList {
  const spare = element.ownerDocument.createElement('div');
  const read = (list: DOMTokenList, name: string | symbol): unknown => {
    const before = (spare.className = element.getAttribute(attribute) ?? '');
    const member: unknown = Reflect.get(list, name);
    if (typeof member !== 'function') return member;
    return (...args: unknown[]): unknown => {
      const result: unknown = member.apply(list, args);
      if (spare.className !== before) element.setAttribute(attribute, spare.className);
      return result;
    };
  };
  return new Proxy(spare.classList, { get: read });
}

function reflectTokens(target: Element, name: string): void {
  fillIn(target, {
    get [name](): DOMTokenList {
      return tokensOf(this, name);
    },
    set [name](tokens: string) {
      this.setAttribute(name, tokens);
    },
  });
}

/** The properties that stand for attributes. */
export function fillInAttributes(): void {
  for (const name of ariaNames.split(' ')) {
    reflectText(Element.prototype, `aria${name}`, `aria-${name.toLowerCase()}`);
  }
  reflectText(HTMLElement.prototype, 'popover');
  reflectFlag(HTMLElement.prototype, 'inert');
  reflectFlag(HTMLElement.prototype, 'autofocus');
  fillIn(HTMLElement.prototype, {
    get isContentEditable(): boolean {
      const setting = this.closest('[contenteditable]')?.getAttribute('contenteditable');
      return setting !== undefined && setting !== 'false';
    },
  });
  reflectTokens(Element.prototype, 'part');
  reflectTokens(HTMLIFrameElement.prototype, 'sandbox');
}

import { doNothing, fillIn, fillInGlobals } from './patch.js';

const adopted = new WeakMap<object, CSSStyleSheet[]>();

/** jsdom cannot parse nested CSS and would not apply it, so a sheet gets one empty rule to write to. */
function fillInSheets(): void {
  fillIn(CSSStyleSheet.prototype, {
    replaceSync(): void {
      while (this.cssRules.length > 0) this.deleteRule(0);
      this.insertRule(':host {}', 0);
    },
    replace(text: string): Promise<CSSStyleSheet> {
      this.replaceSync(text);
      return Promise.resolve(this);
    },
  });
  for (const root of [Document.prototype, ShadowRoot.prototype]) {
    fillIn(root, {
      get adoptedStyleSheets(): CSSStyleSheet[] {
        const sheets = adopted.get(this) ?? [];
        adopted.set(this, sheets);
        return sheets;
      },
      set adoptedStyleSheets(sheets: CSSStyleSheet[]) {
        adopted.set(this, [...sheets]);
      },
    });
  }
}

function escape(text: string): string {
  return text.replace(/^\d|(?<=^-)\d|^-$|[^\w\u0080-\uffff-]/g, (character) =>
    /[\d\s]/.test(character) ? `\\${character.charCodeAt(0).toString(16)} ` : `\\${character}`,
  );
}

/** No query matches, which gives a light theme and a wide window. */
function matchMedia(media: string): EventTarget {
  const members = { media, matches: false, addListener: doNothing, removeListener: doNothing };
  return Object.assign(new EventTarget(), members);
}

export function fillInStyles(): void {
  fillInSheets();
  fillInGlobals({ CSS: {}, matchMedia });
  // With nothing to judge CSS by, the elements must take the application's word for it.
  fillIn(CSS, { escape, supports: (): boolean => true, registerProperty: doNothing });
}

import { expect } from '@open-wc/testing';
import { eventually, part, record } from '../support/dom.js';
import { click, press } from '../support/input.js';
import { expectFocus, mountIds } from '../support/overlays.js';

/** `markup` is given attributes for an element whose part `button` asks for its removal. */
export function asksForRemoval(markup, button) {
  const mountBetween = () =>
    mountIds(`<input id="before">${markup('id="element"')}<input id="after">`);

  describe('when the user removes it', () => {
    it('hides, and passes the focus on', async () => {
      const { root, element, after } = await mountBetween();
      const events = record(root, 'u-remove-requested');
      part(element, button).focus();
      await press('Enter');
      expect([events.length, element.checkVisibility()]).to.eql([1, false]);
      await expectFocus(after);
    });

    it('stays if that is cancelled, and keeps the focus', async () => {
      const { element } = await mountBetween();
      element.addEventListener('u-remove-requested', (event) => event.preventDefault());
      part(element, button).focus();
      await press(' ');
      expect(element.checkVisibility()).to.equal(true);
      await expectFocus(element);
    });

    it('passes the focus back when a framework removes the last one later', async () => {
      const { element, before, after } = await mountBetween();
      after.remove();
      element.addEventListener('u-remove-requested', (event) => {
        event.preventDefault();
        queueMicrotask(() => element.remove());
      });
      part(element, button).focus();
      await click(part(element, button));
      await eventually(() => expect([element.isConnected, element.hidden]).to.eql([false, false]));
      await expectFocus(before);
    });
  });
}

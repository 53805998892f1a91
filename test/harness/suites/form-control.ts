import { expect } from '@open-wc/testing';
import { mount, updated } from '../support/dom.js';

/**
 * Runs a scenario on a native control and on ours, and expects the same outcome from both.
 * `markup` is given the tag to write; the scenario is given the markup's outermost element.
 */
export function comparedWithNative(nativeTag, tag) {
  return (title, markup, scenario, expected) => {
    it(title, async () => {
      for (const name of [nativeTag, tag]) {
        const root = await mount(markup(name));
        const control = root.querySelector(name);
        expect(await scenario({ root, control, settle: () => updated(root) }), name).to.eql(
          expected,
        );
        root.remove();
      }
    });
  };
}

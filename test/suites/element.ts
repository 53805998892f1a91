import { accessibilitySuite } from './accessibility.js';
import { configurationSuite } from './configuration.js';
import { documentationSuite } from './documentation.js';
import { lifecycleSuite } from './lifecycle.js';
import { loadingSuite } from './loading.js';
import { subjectOf } from './subject.js';

/**
 * Checks what every element must do. `markup` is a typical use, with the element outermost. Its
 * properties come from the manifest; `values` gives samples for those that any text will not suit.
 */
export function behavesLikeEveryElement(markup, { focusable = false, values = {} } = {}) {
  const subject = subjectOf(markup, { focusable, values });
  describe('like every element', () => {
    configurationSuite(subject);
    lifecycleSuite(subject);
    accessibilitySuite(subject);
    loadingSuite(subject);
    documentationSuite(subject);
  });
}

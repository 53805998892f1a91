import { hover } from '../support/gestures.js';
import { accessibilitySuite } from './accessibility.js';
import { configurationSuite } from './configuration.js';
import { documentationSuite } from './documentation.js';
import { lifecycleSuite } from './lifecycle.js';
import { loadingSuite } from './loading.js';
import { subjectOf } from './subject.js';

/**
 * Checks what every element must do. `markup` is a typical use, with the element outermost. Its
 * properties come from the manifest; `values` gives samples for those that any text will not suit,
 * and `except` names those that hold objects, which the element's own tests must cover.
 */
export function behavesLikeEveryElement(
  markup,
  { focusable = false, tabStops = 1, parentRole = '', values = {}, except = [] } = {},
) {
  const subject = subjectOf(markup, { focusable, tabStops, parentRole, values, except });
  describe('like every element', () => {
    before(() => hover([innerWidth - 1, innerHeight - 1]));
    configurationSuite(subject);
    lifecycleSuite(subject);
    accessibilitySuite(subject);
    loadingSuite(subject);
    documentationSuite(subject);
  });
}

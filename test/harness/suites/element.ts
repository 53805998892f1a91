import { hover } from '../support/gestures.js';
import { accessibilitySuite } from './accessibility.js';
import { configurationSuite } from './configuration.js';
import { documentationSuite } from './documentation.js';
import { lifecycleSuite } from './lifecycle.js';
import { loadingSuite } from './loading.js';
import { otherToolsSuite } from './other-tools.js';
import { subjectOf } from './subject.js';

const usualTraits = {
  focusable: false,
  tabStops: 1,
  parentRole: '',
  isOverlay: false,
  drawsNothing: false,
  values: {},
  except: [],
  use: () => undefined,
  copies: 5,
};

/**
 * Checks what every element must do. `markup` is a typical use, with the element outermost. Its
 * properties come from the manifest; `values` gives samples for those that any text will not suit,
 * and `except` names those that hold objects, which the element's own tests must cover. `use`
 * does to the element what a key does not, before it is removed and must be freed. `copies` is
 * how many more must be freed, for an element that works in another way when there are many.
 */
export function behavesLikeEveryElement(markup, traits = {}) {
  const subject = subjectOf(markup, { ...usualTraits, ...traits });
  describe('like every element', () => {
    before(() => hover([innerWidth - 1, innerHeight - 1]));
    configurationSuite(subject);
    lifecycleSuite(subject);
    accessibilitySuite(subject);
    loadingSuite(subject);
    otherToolsSuite(subject);
    documentationSuite(subject);
  });
}

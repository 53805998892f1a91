import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { firstVersion, rank } from '../../scripts/browser-support/compat-data.js';
import { findTooNew } from '../../scripts/browser-support/find-too-new.js';
import { judge } from '../../scripts/browser-support/judge.js';
import { readMinimums } from '../../scripts/browser-support/minimums.js';
import { supportCondition } from '../../src/core/support-condition.js';

const preamble = `export {}; declare const box: HTMLElement, css: any, html: any, size: number;
  declare class Ours extends HTMLElement { parse(): void }; declare const ours: Ours;`.replace(
  '\n',
  '',
);

/** A line, and the feature to be found in it, or none. */
const scripts = [
  ["URL.parse('a');", 'api.URL.parse_static'],
  ['ours.currentCSSZoom;', 'api.Element.currentCSSZoom'],
  ['const { currentCSSZoom: zoom } = box;', 'api.Element.currentCSSZoom'],
  ["box['ariaLabelledByElements'];", 'api.Element.ariaLabelledByElements'],
  ['(box as Partial<Element>).ariaOwnsElements;', 'api.Element.ariaOwnsElements'],
  ['box.shadowRoot?.getHTML();', 'api.ShadowRoot.getHTML'],
  ['new Highlight();', 'api.Highlight'],
  ['requestIdleCallback(() => 1);', 'api.Window.requestIdleCallback'],
  ['window.navigation;', 'api.Window.navigation'],
  ['CSS.highlights;', 'api.CSS.highlights_static'],
  ['Promise.try(() => 1);', 'javascript.builtins.Promise.try'],
  ['[1].values().map(String);', 'javascript.builtins.Iterator.map'],
  ["new Intl.DurationFormat('en');", 'javascript.builtins.Intl.DurationFormat'],
  ['box.showPopover({ source: box });', 'api.HTMLElement.showPopover.options_source_parameter'],
  ["box.addEventListener('scrollend', () => 1);", 'api.Element.scrollend_event'],
  ['html`<p @scrollend=${size}></p>`;', 'api.Element.scrollend_event'],
  ['html`<dialog closedby="any"></dialog>`;', 'html.elements.dialog.closedby'],
  ["box.matches('details:open');", 'css.selectors.open'],
  ["box.style.viewTransitionName = 'a';", 'css.properties.view-transition-name'],
  ["box.style.setProperty('text-wrap', 'pretty');", 'css.properties.text-wrap.pretty'],
  ['css`p { width: ${size}px; field-sizing: content }`;', 'css.properties.field-sizing'],
  ['`:host{anchor-name:--a${size}}`;', 'css.properties.anchor-name'],
  ['ours.parse(); ({ currentCSSZoom: 1 }).currentCSSZoom; [1].findLast(Boolean);'],
  ['let named: Highlight; box.showPopover(); box.focus({ preventScroll: true });'],
];

const styles = [
  ['p { interpolate-size: allow-keywords }', 'css.properties.interpolate-size'],
  ['p { align-content: safe center }', 'css.properties.align-content.safe'],
  ['p { width: calc-size(auto, size) }', 'css.types.calc-size'],
  ['p { color: contrast-color(red) }', 'css.types.color.contrast-color'],
  ['p { width: attr(width px) }', 'css.types.attr.type_function'],
  ['p { user-select: none }', 'css.properties.user-select'],
  ['details::details-content { color: red }', 'css.selectors.details-content'],
  ['p { color: red; &:open { color: blue } }', 'css.selectors.open'],
  ['@scope (p) { b { color: red } }', 'css.at-rules.scope'],
  ['@media (prefers-reduced-transparency) {}', 'css.at-rules.media.prefers-reduced-transparency'],
  ['p { -webkit-user-select: none; user-select: none; width: fit-content }'],
  ['p:has(b):hover { width: round(1lh, 1px) } /* field-sizing: content; */'],
];

describe('the check of browser support', function () {
  this.timeout(120_000);
  const minimums = readMinimums();
  const planted = { 'planted.ts': scripts, 'planted.css': styles };
  let folder, findings;

  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'browser-support-'));
    const files = Object.entries(planted).map(([name, cases]) => {
      const first = name.endsWith('.ts') ? preamble : '';
      writeFileSync(join(folder, name), [first, ...cases.map(([line]) => line)].join('\n'));
      return join(folder, name);
    });
    findings = findTooNew(files, minimums);
  });

  after(() => rmSync(folder, { recursive: true }));

  for (const [name, cases] of Object.entries(planted)) {
    for (const [index, [code, feature]] of cases.entries()) {
      it(`${feature ? 'catches' : 'allows'} ${code}`, () => {
        const found = findings
          .filter(({ file, line }) => file.endsWith(name) && line === index + 2)
          .map((finding) => finding.feature);
        if (feature) expect(found).to.include(feature);
        else expect(found).to.eql([]);
      });
    }
  }

  it('allows a guarded use only in its own files, and reports a guard that is not needed', () => {
    const use = (file) => ({ feature: 'api.A.b', file, line: 3, needs: ['safari 18'] });
    const guard = { features: ['api.A'], files: ['one.ts', 'gone.ts'], reason: 'It is tested.' };
    expect(judge([use('src/one.ts'), use('src/two.ts')], [guard])).to.eql([
      'src/two.ts:3: api.A.b is too new (safari 18).',
      'src/gone.ts no longer needs its guard for api.A.',
    ]);
  });

  it('the library turns away exactly the browsers that are older than the manual says', () => {
    const features = {
      '(top:round(1px,1px))': 'css.types.round',
      '(content:""/"")': 'css.properties.content.alt_text',
      '(color:light-dark(red,red))': 'css.types.color.light-dark',
    };
    for (const [browser, minimum] of minimums) {
      const firsts = supportCondition
        .split(' and ')
        .map((part) => rank(firstVersion(features[part], browser)));
      expect(Math.max(...firsts), browser).to.equal(rank(minimum));
    }
  });
});

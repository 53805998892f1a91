// This has a page to itself, since a larger heap makes the collections too rare to crash WebKit.
import { nextFrame } from '@open-wc/testing';
import { defineTheme } from '../../src/index.js';
import { expectColor, tokenColor } from '../harness/support/color.js';
import { mount, updated } from '../harness/support/dom.js';

const paint = (activity) => defineTheme({ name: 'recurring', palette: { activity } });

describe('a theme that is defined while a <u-theme> is off the page', () => {
  it('does not crash the page as removed ones are collected', async () => {
    const root = await mount('<div></div>');
    for (let round = 0; round < 150; round++) {
      root.innerHTML = '<u-theme></u-theme>'.repeat(50);
      await updated(root);
      root.replaceChildren();
      // WebKit's driver cannot ask for a collection, but garbage brings one on.
      Array.from({ length: 100_000 }, () => ({}));
      await nextFrame();
      paint(`rgb(0 0 ${round})`);
    }
    root.innerHTML = '<u-theme name="recurring"></u-theme>';
    await updated(root);
    expectColor(tokenColor(root.firstElementChild, '--u-normal-activity'), '#000095');
  });

  it('reaches it when it comes back, and still yields to its own style', async () => {
    paint('#663399');
    const theme = await mount('<u-theme name="recurring"></u-theme>');
    theme.customStyle = ":host([name='recurring']) { --u-normal-focus: #123456 }";
    await updated(theme);
    const { parentElement } = theme;
    theme.remove();
    paint('#19b6ee');
    parentElement.append(theme);
    expectColor(tokenColor(theme, '--u-normal-activity'), '#19b6ee');
    expectColor(tokenColor(theme, '--u-normal-focus'), '#123456');
  });
});

import { expect } from '@open-wc/testing';
import { behavesLikeEveryElement } from '../harness/suites/element.js';
import { isReadableInEveryColor } from '../harness/suites/tones.js';
import { eventually, mount, part, updated } from '../harness/support/dom.js';
import { accessibleNodes, itWithDevtools } from '../harness/support/engine.js';

const picture = '/test/harness/fixtures/picture.png';
const shows = (avatar, name) => part(avatar, name).checkVisibility({ visibilityProperty: true });
const ofEachColor = [...'ABCDEFGH'].map((name) => `<u-avatar name="${name}"></u-avatar>`).join('');

describe('<u-avatar>', () => {
  behavesLikeEveryElement('<u-avatar name="Garden club"></u-avatar>', {
    values: { source: picture, iconName: 'tag' },
  });
  isReadableInEveryColor(ofEachColor);

  it('shows its picture, and its initials when that fails', async () => {
    const avatar = await mount(`<u-avatar name="Garden club" source="${picture}"></u-avatar>`);
    const showing = () => [shows(avatar, 'image'), shows(avatar, 'initials')];
    await eventually(() => expect(showing()).to.eql([true, false]));
    avatar.source = 'data:image/png,broken';
    await eventually(() => expect(showing()).to.eql([false, true]));
    expect(part(avatar, 'initials').textContent).to.equal('Gc');
  });

  it('never shows the last picture for the next name, as in a reused row', async () => {
    const avatar = await mount(`<u-avatar name="Choir" source="${picture}"></u-avatar>`);
    await eventually(() => expect(shows(avatar, 'initials')).to.equal(false));
    const image = part(avatar, 'image');
    await updated(Object.assign(avatar, { name: 'Library', source: `${picture}?other` }));
    expect(image.isConnected).to.equal(false);
  });

  it('has an icon when there are no initials, and scales as a whole', async () => {
    const avatar = await mount('<u-avatar style="--u-avatar-size: 80px"></u-avatar>');
    await eventually(() => expect(part(avatar, 'icon').offsetWidth).to.equal(44));
    await updated(Object.assign(avatar, { initials: 'AB' }));
    const { fontSize } = getComputedStyle(part(avatar, 'initials'));
    expect([avatar.offsetWidth, avatar.offsetHeight, fontSize]).to.eql([80, 80, '32px']);
  });

  it('gives different names different colours, and the same name the same', async () => {
    const { children } = await mount(`<div>${ofEachColor.repeat(2)}</div>`);
    const colors = [...children].map((each) => getComputedStyle(part(each, 'box')).backgroundColor);
    expect(colors.slice(8)).to.eql(colors.slice(0, 8));
    expect(new Set(colors).size).to.equal(8);
  });

  itWithDevtools('read the accessibility tree', 'is an image only if it has a name', async () => {
    await mount('<u-avatar name="Garden club"></u-avatar><u-avatar></u-avatar>');
    expect((await accessibleNodes('image')).map(({ name }) => name)).to.eql(['Garden club']);
  });
});

import { expect } from '@open-wc/testing';
import { LitElement, html } from 'lit';
import { frameClock } from '../../src/dom/motion.js';
import { StatesController } from '../../src/index.js';
import { box, eventually, mount, record } from '../harness/support/dom.js';
import { itWithDevtools, withMedia } from '../harness/support/engine.js';
import { expectClose } from '../harness/support/numbers.js';
import { takeWarnings } from '../harness/support/warnings.js';

const realClock = { ...frameClock };
let now = 0;
let callbacks = [];

function advance(milliseconds) {
  now += milliseconds;
  for (const callback of callbacks.splice(0)) callback(now);
}

async function itemWith(properties, content = '') {
  const root = await mount(
    `<u-item width="400" height="300"><u-item x="0" width="100" height="50">${content}</u-item></u-item>`,
  );
  return Object.assign(root.firstElementChild, properties);
}

const far = { name: 'far', changes: { x: 200 } };
const second = [{ duration: 1000 }];

function recordStory(host) {
  const events = record(host, 'u-state-changed', 'u-transition-started', 'u-transition-ended');
  return () => events.map(({ type, detail }) => `${type} ${Object.values(detail)}`);
}

describe('states', () => {
  beforeEach(() => {
    callbacks = [];
    frameClock.now = () => now;
    frameClock.requestFrame = (callback) => callbacks.push(callback);
  });
  after(() => Object.assign(frameClock, realClock));

  it('change properties and styles, extend one another, and revert', async () => {
    const states = [
      {
        name: 'a',
        changes: [{ x: 5 }, { target: 'note', title: 'A', style: { fontSize: '9px' } }],
      },
      { name: 'b', extend: 'a', changes: { x: 6, opacity: 0.5 } },
      { name: 'c', changes: { y: 7 } },
    ];
    const item = await itemWith({ states }, '<p id="note" title="base"></p>');
    const note = item.firstElementChild;
    const valuesIn = (state) => {
      item.state = state;
      return [item.x, item.y, item.opacity, note.title, note.style.fontSize];
    };
    expect(valuesIn('a')).to.eql([5, 0, 1, 'A', '9px']);
    expect(valuesIn('b')).to.eql([6, 0, 0.5, 'A', '9px']);
    expect(valuesIn('c')).to.eql([0, 7, 1, 'base', '']);
    item.x = 33;
    valuesIn('a');
    expect(valuesIn('')).to.eql([33, 0, 1, 'base', '']);
  });

  it('come from attributes, start with no transition, and give a size back to CSS', async () => {
    const item = await mount(
      `<u-item state="small" transitions="[{}]" states='[{"name":"small","changes":{"width":10}}]'></u-item>`,
      'width: 200px',
    );
    expect([item.offsetWidth, item.transitioning]).to.eql([10, false]);
    item.state = '';
    advance(125);
    expect(item.width).to.equal(105);
    advance(125);
    item.parentElement.style.width = '300px';
    await eventually(() => expect(item.offsetWidth).to.equal(300));
  });

  it('turn back from where they are when interrupted', async () => {
    const item = await itemWith({ states: [far], transitions: second });
    const story = recordStory(item);
    item.state = 'far';
    advance(400);
    await item.updateComplete;
    expect(box(item, item.parentElement)[0]).to.equal(80);
    item.state = '';
    expect(item.x).to.equal(80);
    advance(500);
    expect(item.x).to.equal(40);
    advance(500);
    expect([item.x, item.transitioning, callbacks.length]).to.eql([0, false, 0]);
    expect(story()).to.eql([
      'u-transition-started ,far',
      'u-state-changed far',
      'u-transition-ended ,far,true',
      'u-transition-started far,',
      'u-state-changed ',
      'u-transition-ended far,,false',
    ]);
  });

  it('take the transition that fits each property best', async () => {
    const item = await itemWith({
      states: [{ name: 'on', changes: { x: 100, y: 100, rotation: 100 } }],
      transitions: [
        { properties: 'x, y', duration: 1000 },
        {
          from: 'on',
          to: '',
          reversible: true,
          properties: 'y',
          delay: 300,
          easing: 'in-quad',
          duration: 400,
        },
        { to: 'other' },
      ],
      state: 'on',
    });
    advance(500);
    expect([item.x, item.y, item.rotation]).to.eql([50, 25, 100]);
  });

  it('animate a change of anchors', async () => {
    const states = [{ name: 'full', changes: { anchors: 'fill: parent; left-margin: 100' } }];
    const item = await itemWith({ states, transitions: second, state: 'full' });
    advance(500);
    expect([item.x, item.width, item.height]).to.eql([50, 200, 175]);
    advance(500);
    item.parentElement.width = 500;
    expect(item.width).to.equal(400);
  });

  it('keep to their time when equal definitions are assigned again', async () => {
    const item = await itemWith({ states: [far], transitions: second, state: 'far' });
    advance(500);
    item.states = structuredClone([far]);
    advance(500);
    expect([item.x, item.transitioning]).to.eql([200, false]);
  });

  it('finish when the element is removed', async () => {
    const item = await itemWith({ states: [far], transitions: second, state: 'far' });
    item.remove();
    advance(1);
    expect([item.x, item.transitioning, callbacks.length]).to.eql([200, false, 0]);
  });

  it('let a listener move on to another state', async () => {
    const item = await itemWith({ states: [far], transitions: second, state: 'far' });
    item.addEventListener('u-transition-ended', () => (item.state = ''), { once: true });
    advance(1000);
    advance(250);
    expect([item.state, item.x]).to.eql(['', 150]);
  });

  it('serve a plain element, and blend colours and lengths', async () => {
    const element = await mount('<div style="background: rgb(0, 0, 0); padding: 0"></div>');
    const style = { backgroundColor: 'rgb(255, 0, 0)', paddingTop: '20px' };
    const states = [{ name: 'lit', changes: { style } }];
    const controller = new StatesController(element, { states, transitions: second });
    const computed = getComputedStyle(element);
    controller.state = 'lit';
    advance(500);
    expect([computed.backgroundColor, computed.paddingTop]).to.eql(['color(srgb 0.5 0 0)', '10px']);
    controller.state = '';
    advance(1000);
    expect([computed.backgroundColor, computed.paddingTop]).to.eql(['rgb(0, 0, 0)', '0px']);
  });

  it('restore inline styles that overlap the ones they change', async () => {
    const item = await itemWith({ transitions: second });
    item.style.cssText =
      '--tint: blue; background: var(--tint); padding-left: 5px; color: red !important';
    const style = { backgroundColor: 'green', padding: '1px', color: 'green' };
    item.states = [{ name: 'on', changes: { style } }];
    for (const state of ['on', '']) {
      item.state = state;
      advance(1000);
    }
    const { backgroundColor, padding } = getComputedStyle(item);
    expect([backgroundColor, padding]).to.eql(['rgb(0, 0, 255)', '0px 0px 0px 5px']);
    expect(item.style.getPropertyPriority('color')).to.equal('important');
  });

  it('turn a CSS transform through its angles, and blend a colour property', async () => {
    const item = await itemWith({ transitions: second }, '<u-shape color="red"></u-shape>');
    const target = item.firstElementChild;
    const changes = [{ style: { transform: 'rotate(360deg)' } }, { target, color: 'blue' }];
    Object.assign(item, { states: [{ name: 'on', changes }], state: 'on' });
    advance(250);
    const { a, b } = new DOMMatrix(getComputedStyle(item).transform);
    expectClose([a, b], [0, 1], 0.001);
    await target.updateComplete;
    expect(getComputedStyle(target).backgroundColor).to.equal('color(srgb 0.75 0 0.25)');
    item.state = '';
    advance(1000);
    expect([item.style.transform, target.color]).to.eql(['', 'red']);
  });

  it("follow conditions on an item's geometry and focus", async () => {
    const item = await itemWith({ anchors: 'fill: parent' });
    item.states = [
      { name: 'focused', when: () => item.activeFocus },
      { name: 'narrow', when: () => item.width < 300 },
    ];
    await item.updateComplete;
    item.parentElement.width = 200;
    await eventually(() => expect(item.state).to.equal('narrow'));
    item.forceActiveFocus();
    expect(item.state).to.equal('focused');
  });

  it('warn of a state that undoes its own condition, and do not hang', async () => {
    const item = await itemWith({});
    item.states = [{ name: 'cut', when: () => !item.clip, changes: { clip: true } }];
    await eventually(() => expect(takeWarnings().join()).to.contain('"cut" makes a loop'));
  });

  it("follow a Lit element's conditions, and reach into its shadow tree", async () => {
    class Lamp extends LitElement {
      static properties = { on: {} };
      states = new StatesController(this, {
        states: [{ name: 'on', when: () => this.on, changes: { target: 'bulb', hidden: false } }],
      });
      render() {
        return html`<b id="bulb" hidden></b>`;
      }
    }
    customElements.define('test-lamp', Lamp);
    const lamp = await mount('<test-lamp></test-lamp>');
    for (const on of [true, false]) {
      await Object.assign(lamp, { on }).updateComplete;
      expect(lamp.shadowRoot.querySelector('b').hidden).to.equal(!on);
    }
  });

  itWithDevtools(
    'emulate media',
    'follow a media query, and jump under reduced motion',
    async () => {
      const when = '(prefers-reduced-motion: reduce)';
      const item = await itemWith({ states: [{ ...far, when }], transitions: second });
      await withMedia({ 'prefers-reduced-motion': 'reduce' }, () =>
        eventually(() => expect([item.x, item.transitioning]).to.eql([200, false])),
      );
      await eventually(() => expect(item.state).to.equal(''));
    },
  );

  it('name the cause of each mistake', async () => {
    const changing = (changes) => ({ states: [{ name: 'far', changes }] });
    for (const [words, properties] of Object.entries({
      'states cannot be "[{"': { states: '[{' },
      'Use a list of { name,': { states: [{ name: 'far', chnages: {} }] },
      'times from 0 up': { transitions: [{ duration: -1 }] },
      'state cannot be "far". Use "" or one of near': { states: [{ name: 'near' }] },
      'makes a loop': { states: [{ name: 'far', extend: 'far' }] },
      'target cannot be "nobody"': changing({ target: 'nobody', x: 1 }),
      'cannot change "colour"': changing({ colour: 'red' }),
      'cannot set the style "color: 3"': changing({ style: { color: 3 } }),
      "its own element's state": changing({ state: 'other' }),
      'easing cannot be "wobbly"': { states: [far], transitions: [{ easing: 'wobbly' }] },
    })) {
      await (
        await itemWith({ ...properties, state: 'far' })
      ).updateComplete;
      const warnings = takeWarnings();
      expect(warnings, words).to.have.length(1);
      expect(warnings[0]).to.contain(words);
    }
  });
});

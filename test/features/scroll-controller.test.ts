import { defineCE, expect } from '@open-wc/testing';
import { css, html, LitElement } from 'lit';
import { addRecognizer, ScrollPhysicsController } from '../../src/index.js';
import { box, eventually, laidOut, mount } from '../harness/support/dom.js';
import { mouseDown, recordSignals, startDrag } from '../harness/support/gestures.js';

class Shelf extends LitElement {
  static styles = css`
    .scroller {
      height: 200px;
      overflow: auto;
    }
    .content {
      height: 2000px;
    }
  `;

  frames = [];
  time = 0;
  physics = new ScrollPhysicsController(this, {
    scroller: () => this.renderRoot.querySelector('.scroller'),
    content: () => this.renderRoot.querySelector('.content'),
    settings: { flickDeceleration: 3000 },
    clock: { now: () => this.time, requestFrame: (callback) => this.frames.push(callback) },
  });

  advance(time) {
    this.time += time;
    for (const callback of this.frames.splice(0)) callback(this.time);
  }

  render() {
    return html`<div class="scroller">
      <div><div class="content"></div></div>
    </div>`;
  }
}

describe("ScrollPhysicsController behind a user's element", () => {
  const tag = defineCE(Shelf);
  const mountShelf = async (more = '') => {
    const shelf = await mount(
      `<${tag} id="shelf" style="display: block"></${tag}>${more}`,
      'width: 200px',
    );
    await laidOut(shelf.parentElement);
    return [shelf, shelf.renderRoot.querySelector('.scroller')];
  };

  it('flicks its scroller on the clock that it is given, and then asks for no frame', async () => {
    const [shelf, scroller] = await mountShelf();
    const signals = recordSignals(shelf);
    shelf.physics.flick(0, -1200);
    shelf.advance(200);
    expect(scroller.scrollTop).to.equal(180);
    shelf.advance(200);
    expect([scroller.scrollTop, shelf.frames.length]).to.eql([240, 0]);
    expect(signals).to.eql(['movement-started', 'flick-started', 'flick-ended', 'movement-ended']);
  });

  it('is dragged past its end, and drives a scrollbar', async () => {
    const [shelf, scroller] = await mountShelf('<u-scrollbar for="shelf"></u-scrollbar>');
    const mouse = await startDrag(await mouseDown([60, 40]), [0, 1]);
    await mouse.moveBy(0, 40);
    expect(box(scroller.querySelector('.content'), scroller)[1]).to.equal(20);
    expect(shelf.nextElementSibling.position).to.equal(-0.01);
  });

  it('reports a change of direction once it can scroll sideways, wherever it is moved', async () => {
    const [shelf, scroller] = await mountShelf('<div></div>');
    const wrapper = document.createElement('div');
    shelf.nextElementSibling.attachShadow({ mode: 'open' }).append(wrapper);
    let reports = 0;
    scroller.addEventListener('scroll', ({ isTrusted }) => (reports += isTrusted ? 0 : 1));
    const reportsAfter = async (dir) => {
      shelf.parentElement.dir = dir;
      await laidOut(shelf);
      return reports;
    };
    expect(await reportsAfter('ltr')).to.equal(0);
    scroller.querySelector('.content').style.width = '900px';
    shelf.physics.sync();
    expect(await reportsAfter('rtl')).to.equal(1);
    wrapper.append(shelf);
    expect(await reportsAfter('ltr')).to.equal(2);
  });

  it('lets a subclass of a flickable read an axis', async () => {
    const flickable = await mount('<u-flickable style="height: 100px"></u-flickable>');
    expect(flickable.axis('y').extent.view).to.equal(100);
  });
});

describe('the gesture arbiter', () => {
  /** A row that can be swiped sideways, in a list that scrolls. */
  async function mountRow() {
    const list = await mount(
      '<u-flickable style="height: 200px"><div style="height: 900px"></div></u-flickable>',
      'width: 300px',
    );
    const row = list.firstElementChild;
    const log = [];
    const remove = addRecognizer(row, {
      press: () => ({}),
      bid: ({ travel }) => (Math.abs(travel.x) > Math.abs(travel.y) ? 'wants' : 'none'),
      move: () => log.includes('move') || log.push('move'),
      release: (drag) => log.push(drag ? 'lifted' : 'lost'),
    });
    list.parentElement.addEventListener('click', () => log.push('click'));
    row.addEventListener('pointercancel', () => log.push('content cancelled'));
    return { list, log, remove };
  }

  it('keeps a swipe that drifts down from the scroller', async () => {
    const { list, log } = await mountRow();
    const mouse = await mouseDown([150, 150]);
    await mouse.moveBy(-40, 0, 4);
    await mouse.moveBy(0, -80, 4);
    await mouse.letGo();
    expect([log, list.contentY]).to.eql([['content cancelled', 'move', 'lifted'], 0]);
  });

  it('keeps a scroll that drifts sideways from the row', async () => {
    const { list, log } = await mountRow();
    const mouse = await startDrag(await mouseDown([150, 150]), [0, -1]);
    await mouse.moveBy(-100, -30, 4);
    await mouse.letGo();
    expect([log, list.contentY]).to.eql([['content cancelled', 'lost'], 30]);
  });

  it('leaves a press that does not move to click, and a withdrawn recognizer out', async () => {
    const { log, remove } = await mountRow();
    await (await mouseDown([150, 150])).lift();
    await eventually(() => expect(log.splice(0)).to.eql(['lost', 'click']));
    remove();
    await (await mouseDown([100, 100])).lift();
    await eventually(() => expect(log).to.eql(['click']));
  });
});

import { EventEmitter } from 'node:events';
import { expect } from 'chai';
import { Frames } from '../../browser/launcher/frames.js';

describe("A frame's certificate error", () => {
  it('is put to the user only once Chromium waits for the answer', async () => {
    const browser = new EventEmitter();
    const raise = (eventId) => browser.emit('Security.certificateError', { eventId }, 'session');
    Object.assign(browser, {
      targets: async () => [{ type: 'webview', targetId: 'frame' }],
      attach: async () => 'session',
      async send(method) {
        if (method === 'Security.enable') raise(1);
        return {};
      },
    });
    const asked = [];
    const frames = new Frames(browser, { tell: (_, { eventId }) => asked.push(eventId) });

    await frames.identify('password', []);
    await frames.holdCertificateErrors('frame');
    raise(2);
    expect(asked).to.eql([2]);
  });
});

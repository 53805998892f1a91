import { expect } from 'chai';
import { closestAddress } from '../../src/elements/side-nav/closest-address.js';

const origin = 'https://example.org';
const links = ['/', '/mail', '/mail/sent/', '/mail?label=work', '/app#/', '/app#/notes'];

describe('The link that stands for a page', () => {
  const cases = {
    '/': '/',
    '/index.html?utm=1': '/',
    '/mail/': '/mail',
    '/mail/7#reply': '/mail',
    '/mail/sent/index.html': '/mail/sent/',
    '/mail?page=2&label=work': '/mail?label=work',
    '/mail?label=home': '/mail',
    '/mailbox': undefined,
    '/app': '/app#/',
    '/app#/notes/3?edit': '/app#/notes',
    '/app#/notebook': undefined,
    '//other.example/mail': undefined,
  };
  for (const [page, link] of Object.entries(cases)) {
    it(`is ${link ?? 'none'} at ${page}`, () => {
      const addresses = [...links.map((each) => origin + each), 'http://'];
      expect(links[closestAddress(addresses, new URL(page, origin))]).to.equal(link);
    });
  }
});

import { expect } from 'chai';
import { isAllowed } from '../../src/elements/webview/addresses.js';
import { addressFromInput } from '../../src/elements/webview-shell/user-input.js';

const template = 'https://find.example/?q=%s';

describe('addressFromInput()', () => {
  const addresses = {
    'example.com': 'https://example.com/',
    '  Example.COM/Path?q=1#top \n': 'https://example.com/Path?q=1#top',
    '\u200Bexample.com\u00A0': 'https://example.com/',
    'example.com/two words': 'https://example.com/two%20words',
    'https://example.com/wrap\nped': 'https://example.com/wrapped',
    'http :// example.com': 'http://example.com/',
    '//example.com': 'https://example.com/',
    'example.com:8080': 'http://example.com:8080/',
    'example.com:8443/a': 'https://example.com:8443/a',
    localhost: 'http://localhost/',
    'localhost:3000': 'http://localhost:3000/',
    'printer.local': 'http://printer.local/',
    'intranet/': 'http://intranet/',
    '192.168.1.1': 'http://192.168.1.1/',
    '10.0.0.2:81/admin': 'http://10.0.0.2:81/admin',
    '[::1]:8000': 'http://[::1]:8000/',
    '2001:db8::1': 'http://[2001:db8::1]/',
    'bücher.example': 'https://xn--bcher-kva.example/',
    '例え。テスト': 'https://xn--r8jz45g.xn--zckzah/',
    'About:blank': 'about:blank',
    'JavaScript:alert(1)': 'javascript:alert(1)',
  };
  for (const [typed, address] of Object.entries(addresses)) {
    it(`takes ${JSON.stringify(typed)} for ${address}`, () => {
      expect([addressFromInput(typed), addressFromInput(typed, template)]).to.eql([
        address,
        address,
      ]);
    });
  }

  const searches = {
    'two  words': 'two%20words',
    3.14: '3.14',
    'file: not found': 'file%3A%20not%20found',
    'a&b=$& #c': 'a%26b%3D%24%26%20%23c',
    'me@example.com': 'me%40example.com',
    'what is example.com': 'what%20is%20example.com',
    '\uD800?': '%EF%BF%BD%3F',
  };
  for (const [typed, query] of Object.entries(searches)) {
    it(`takes ${JSON.stringify(typed)} for a search, or for nothing`, () => {
      expect(addressFromInput(typed, template)).to.equal(`https://find.example/?q=${query}`);
      expect(addressFromInput(typed)).to.equal(undefined);
    });
  }

  it('takes a bare word, or a host with spaces, for a host only when it cannot search', () => {
    expect(addressFromInput('wiki')).to.equal('http://wiki/');
    expect(addressFromInput('example . com')).to.equal('https://example.com/');
    expect(addressFromInput('wiki', template)).to.equal('https://find.example/?q=wiki');
  });

  it('makes nothing of nothing', () => {
    for (const typed of ['', '  ', 'https://']) {
      expect(addressFromInput(typed, template)).to.equal(undefined);
    }
  });
});

describe('The policy for addresses', () => {
  const self = 'https://app.example';
  const allows = (url, allowedOrigins = '', allowedSchemes = 'http https') =>
    isAllowed(url, { allowedOrigins, allowedSchemes }, self);

  it('refuses other schemes however they are spelled, typed or not', () => {
    const spellings = (scheme) => [
      scheme,
      scheme.toUpperCase(),
      ` \u0001${scheme}`,
      `${scheme[0]}\t${scheme[1]}\n${scheme.slice(2)}`,
      `view-source:${scheme}`,
      `blob:${scheme}`,
    ];
    const urls = ['javascript:', 'data:', 'file:']
      .flatMap(spellings)
      .flatMap((start) => [`${start}1`, `${start}//example.com/%0A1`]);
    const typed = urls.map((url) => addressFromInput(url) ?? '');
    expect([...urls, ...typed, 'about:config'].filter((url) => allows(url))).to.eql([]);
  });

  it('allows the schemes that it is told to, but never javascript:', () => {
    const urls = ['data:,1', 'javascript:1', 'https://example.com', 'about:blank#a'];
    expect(urls.map((url) => allows(url, '', 'DATA: javascript'))).to.eql([
      true,
      false,
      false,
      true,
    ]);
  });

  it('holds to a list of origins', () => {
    const list = 'self, https://*.shop.example http://a.example:81';
    const inside = [`${self}/x`, 'https://a.b.shop.example', 'http://A.example:81/x'];
    const outside = [
      'https://shop.example',
      'https://evilshop.example',
      'http://a.shop.example',
      'https://a.shop.example.evil.example',
      'https://a.shop.example@evil.example',
      'http://a.example',
    ];
    expect([...inside, ...outside].filter((url) => allows(url, list))).to.eql(inside);
  });

  it('allows nothing through an entry with a mistake in it', () => {
    for (const list of ['*', 'example.com', 'https://*', 'https://example.com/docs']) {
      expect(allows('https://example.com/docs', list), list).to.equal(false);
    }
  });
});

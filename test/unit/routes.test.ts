import { expect } from 'chai';
import fc from 'fast-check';
import { canonicalPath, pathFor, routesFor } from '../../src/elements/page-stack/routes.js';

const patterns = new Map(
  ['*', '/files/*', '/notes/:id', '/notes/new', '/notes/:id/edit', '/café'].map((each) => [
    each,
    each,
  ]),
);
const chainOf = (path) =>
  routesFor(patterns, canonicalPath(path))?.map(({ route, params }) =>
    [route, ...Object.values(params)].join(' '),
  );

describe('Routes', () => {
  for (const [path, expected] of [
    ['/', []],
    ['/notes/new', ['/notes/new']],
    ['//notes/a%2Fb%20c/edit/', ['/notes/:id a/b c', '/notes/:id/edit a/b c']],
    ['/notes/100%', ['/notes/:id 100%']],
    ['/caf%C3%A9', ['/café']],
    ['/files/a/b', ['/files/* a', '/files/* a/b']],
    ['/files', undefined],
    ['/notes/1/other', undefined],
  ]) {
    it(`resolve ${path}`, () => expect(chainOf(path)).to.eql(expected));
  }

  it('give any parameter back as it went in', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme', minLength: 1 }), (id) => {
        const path = pathFor('/notes/:id/edit', { id });
        expect(routesFor(patterns, path).at(-1).params).to.eql({ id });
      }),
      { seed: 1 },
    );
    expect(pathFor('/notes/:id', {})).to.equal(undefined);
  });
});

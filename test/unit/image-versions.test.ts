import { expect } from 'chai';
import { bestVersion, versionsOf } from '../../src/elements/image/versions.js';

describe('versions of an image', () => {
  const addresses = (source, list) => versionsOf(source, list).map(({ address }) => address);

  it("reads the density from the file's name only", () => {
    const densities = {
      'a@30.png': 30,
      'a%4018.png?v=2#top': 18,
      'icons/a.b@10': 10,
      'a.png': undefined,
      'a@2x.png': undefined,
      'a@0.png': undefined,
      'pack@30/a.png': undefined,
      'a.png?from=b@30.png': undefined,
      'data:image/png,a@30': undefined,
    };
    for (const [address, density] of Object.entries(densities)) {
      expect(versionsOf(address, ''), address).to.eql([{ address, density }]);
    }
  });

  it('names the listed files after the source, or takes their addresses', () => {
    expect(addresses('v1.2/a.png?v=2', '30, 8')).to.eql(['v1.2/a@8.png?v=2', 'v1.2/a@30.png?v=2']);
    expect(addresses('a@30.png', '8 8 b@16.webp')).to.eql(['a@8.png', 'b@16.webp', 'a@30.png']);
    expect(addresses('data:image/png,a', '8 16')).to.eql(['data:image/png,a']);
    expect(addresses('', '8 16')).to.eql([]);
  });

  it('prefers shrinking a file to enlarging one', () => {
    const best = (screen) => bestVersion(versionsOf('a.png', '8 16 30'), screen).density;
    expect([4, 8, 9, 16, 18, 30, 48].map(best)).to.eql([8, 8, 16, 16, 30, 30, 30]);
  });
});

// test/libraries/i18next.test.ts holds each option to the real i18next. These are the calls that we
// read otherwise on purpose.
import { expect } from '@open-wc/testing';
import { bundleFrom, jsonBundle } from './testing/json.js';

describe("a value with the name of one of i18next's options", () => {
  for (const [message, values, expected] of [
    ['{{lng}} {{ns}} {{- keyPrefix}}', { lng: 'de', ns: 'N', keyPrefix: 'p' }, 'de N p'],
    ['{{skipInterpolation}} {{defaultValue}}', { skipInterpolation: 1, defaultValue: 2 }, '1 2'],
    ['{lng} {nest}', { lng: 'de', nest: false }, 'de false'],
    ['$t(inner)', { lng: 'de', ns: 'N' }, 'de N'],
    ['$t(inner, {"lng": "fr", "ns": 5})', {}, 'fr 5'],
    ['{{lat}}', { lat: 52.5, lng: 13.4 }, '52.5'],
    ['{{n, number}} {{unit}}, {{style}}', { n: 1000, unit: 'kg', style: 'bold' }, '1,000 kg, bold'],
    ['{{n, number}} {{unit}}', { n: 0.5, unit: 'of it', style: 'percent' }, '50% of it'],
    ['{{n, number}} {{currency}}', { n: 1000, currency: 'gems' }, '1,000 gems'],
    ['{{n, number}} {{locale}}', { n: 1000, locale: 'Deutsch' }, '1,000 Deutsch'],
    ['{{style, number}}', { style: '1000' }, '1,000'],
    ['{{d, datetime}}', { d: new Date(2024, 2, 5), year: 2024, day: 3 }, '3/5/2024'],
    ['{{all, list}}: {{type}}', { all: ['a', 'b'], type: 'swords' }, 'a and b: swords'],
    ['{{n, relativetime}}, {{range}}', { n: 2, range: 'far' }, 'in 2 days, far'],
  ]) {
    it(`is a plain value in ${message}`, async () => {
      const inner = message.includes('$t') ? '{{lng}} {{ns}}' : '';
      const { bundle, errors } = await jsonBundle({ k: message, inner });
      expect([bundle.get('k', values), ...errors]).to.eql([expected]);
    });
  }

  it('is never an option in a .properties file', async () => {
    const { bundle, errors } = await bundleFrom('shop', { 'shop.properties': 'k={a}' });
    const values = { a: 1, lng: 'de', skipInterpolation: true, defaultValue: 'Hi' };
    expect([bundle.get('k', values), ...errors]).to.eql(['1']);
    expect(bundle.get('gone', values)).to.match(/^gone/);
  });

  it('makes no message by way of a reference', async () => {
    const { bundle } = await jsonBundle({ k: '$t(gone, {"defaultValue": "{{a}}"})', s: 'leaked' });
    expect(bundle.get('k', { a: '$t(s)' })).to.equal('gone');
  });
});

describe('a namespace that is not loaded', () => {
  it("is reported, asks for no file, and leaves the bundle's own message", async () => {
    const files = { 'en/shop.json': { k: 'Shop' } };
    const { bundle, errors, reads } = await bundleFrom('{locale}/shop.json', files);
    expect([bundle.get('k', { ns: 'arms' }), bundle.get('arms:k')]).to.eql(['Shop', 'arms:k']);
    expect(errors.join()).to.match(/"ns" names "arms", which is not loaded.*"arms:k" is missing/);
    expect(reads.join()).not.to.contain('arms');
  });
});

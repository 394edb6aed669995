import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { MessageBundle } from '../index.js';
import { bundleFrom, jsonBundle } from '../testing/json.js';

const spaced = (text) => text.replace(/\s/g, ' ');

describe('an i18next message', () => {
  const date = new Date(2024, 2, 5);
  for (const [message, values, expected] of [
    ['{{ a }} and {{- b}}', { a: '<i>', b: '&' }, '<i> and &'],
    [
      '{{user.name}}, {{year}}{{none}}',
      { user: { name: 'Ann' }, year: 2024, none: null },
      'Ann, 2024',
    ],
    ['{{a}}', { replace: { a: 'inner' } }, 'inner'],
    ["@c{smile}It's ''{{a}}''", { a: 'Ann' }, "@c{smile}It's ''Ann''"],
    ['{{0}} gems', 3, '3 gems'],
    ['{{n, number}}', { n: 1234.5 }, '1,234.5'],
    ['{{n, number(minimumFractionDigits: 2; useGrouping: false)}}', { n: 1000 }, '1000.00'],
    ['{{n, currency(EUR)}}', { n: 5 }, '€5.00'],
    ['{{n, currency}}', { n: 5, formatParams: { n: { currency: 'EUR', locale: 'de' } } }, '5,00 €'],
    ['{{n, number}}', { n: 1, minimumFractionDigits: 1 }, '1.0'],
    ['{{d, datetime}}, {{d, datetime(month: long)}}', { d: date }, '3/5/2024, March'],
    ['{{n, relativetime}}, {{n, relativetime(hour)}}', { n: -2 }, '2 days ago, 2 hours ago'],
    ['{{all, list}}', { all: ['a', 'b'] }, 'a and b'],
    ['$t(hi)!', { name: 'Ann' }, 'Hi Ann!'],
    ['$t(gems, {"count": {{a}} }), $t(gems, {\'count\': 1})', { a: 2 }, '2 gems, a gem'],
    ['$t(hi, {"name": "({{a}}, Jr.)"})', { a: 'Bo' }, 'Hi (Bo, Jr.)'],
    ['$t(tips.1) {0}', 'Ann', 'Jump Ann'],
  ]) {
    it(`${message} gives ${expected}`, async () => {
      const { bundle, errors } = await jsonBundle({
        k: message,
        hi: 'Hi {{name}}',
        gems_one: 'a gem',
        gems_other: '{{count}} gems',
        tips: ['Run', 'Jump'],
      });
      expect([spaced(bundle.get('k', values)), ...errors]).to.eql([expected]);
    });
  }

  for (const [message, shown, cause] of [
    ['{{b}}', '{{b}}', 'the property "b"'],
    ['{{constructor}}', '{{constructor}}', 'the property "constructor"'],
    ['{{a, uppercase}}', 'x', 'the format "uppercase" is not supported'],
    ['<0>{{a}}</0>', '<0>x</0>', 'the <Trans> tag "<0>"'],
    ['(1)[one];(2-inf)[{{a}}];', '(1)[one];(2-inf)[x];', 'the interval plural'],
    ['{{a}} {{b}', 'x {{b}', 'lacks a closing }}'],
    ['$t(hi {{a}}', '$t(hi x', 'lacks a closing )'],
    ['$t(gone)!', 'gone!', '"gone" is missing'],
    ['$t(hi, {"lng": "de"})', 'Hi', 'the $t() option "lng" is not supported'],
    ['$t(hi, {"a": [1]})', 'k([object Object])', 'the $t() option'],
    ['$t(type.{{a}})', 'k([object Object])', 'an argument never names a key'],
    ['$t(k)', 'k([object Object])', 'does a key refer to itself?'],
    ['$t(list)', 'list', 'it is an array'],
  ]) {
    it(`${message} is reported once, by name`, async () => {
      const { bundle, errors } = await jsonBundle({ k: message, hi: 'Hi', list: ['a'] });
      expect([bundle.get('k', { a: 'x' }), bundle.get('k', { a: 'x' })]).to.eql([shown, shown]);
      expect(errors).to.have.length(1);
      expect(errors[0]).to.contain(cause);
    });
  }

  it('follows references, and leaves placeholders, when there are no arguments', async () => {
    const { bundle, errors } = await jsonBundle({ k: '$t(game): {{name}}', game: 'Gems' });
    expect([bundle.get('k'), bundle.getResourceString('k'), ...errors]).to.eql([
      'Gems: {{name}}',
      '$t(game): {{name}}',
    ]);
  });

  it('leaves the other patterns of its file as they were', async () => {
    const { bundle, errors } = await jsonBundle({
      hi: 'Hi {{name}}',
      listed: '{0} and {1}',
      named: 'Bye {name}',
      icu: '{n, select, other{{name}}}',
      codes: '@c{smile}@d{0}',
      item: '{count} items',
      item_other: 'Another item',
    });
    const values = { name: 'Ann', n: 'x', count: 2 };
    expect(bundle.get('listed', 'a', 'b')).to.equal('a and b');
    expect(['named', 'icu', 'codes', 'item'].map((key) => bundle.get(key, values))).to.eql([
      'Bye Ann',
      'Ann',
      '@c{smile}@d{0}',
      '2 items',
    ]);
    expect(errors).to.eql([]);
  });

  it('never reads an argument as a placeholder, a reference or an option', async () => {
    const { bundle, errors } = await jsonBundle({
      k: '{{a}}|$t(echo)|$t(echo, {"a": "{{a}}"})|$t(echo, {"a": {{a}} })',
      echo: '{{a}}',
      secret: 'leaked',
    });
    const unit = fc.constantFrom('$t(secret)', '{{b}}', '{0}', '", "a": "', '$&', ...`'"\\})$`);
    const property = fc.property(fc.string({ unit }), (a) => {
      expect(bundle.get('k', { a, b: 'leaked' })).to.equal([a, a, a, a].join('|'));
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
    expect(errors).to.eql([]);
  });

  it('finds a namespace in the file beside its own, in every language', async () => {
    const files = {
      'en/shop.json': { k: '$t(common:ok), $t(shop:own)', own: 'mine' },
      'en/common.json': { ok: 'OK' },
      'de/shop.json': { k: '$t(menus/main:go), $t(common:ok)' },
      'de/common.json': { ok: 'Gut' },
      'de/menus/main.json': { go: 'Los' },
    };
    const { manager, bundle, errors } = await bundleFrom('{locale}/shop.json', files);
    expect(bundle.get('k')).to.equal('OK, mine');
    await manager.setLocale('de');
    expect([bundle.get('k'), ...errors]).to.eql(['Los, Gut']);
  });
});

describe("i18next's plurals and contexts", () => {
  /** Each form shows its own ending. */
  const formsOf = (endings) =>
    Object.fromEntries(endings.split(' ').map((each) => [each === '-' ? 'k' : `k_${each}`, each]));

  for (const [locale, endings, counts, expected, values] of [
    ['en', 'one other', [0, 1, 1.5, '1'], 'other one other one'],
    ['en', 'zero one other', [0], 'zero'],
    ['ru', 'one few many other', [1, 2, 5, 21, 1.5], 'one few many one other'],
    ['fr', 'one other', [0, 2, 1e6], 'one other other'],
    ['en', '- plural', [0, 1, 2], 'plural - plural'],
    ['ru', '0 1 2', [1, 3, 5, 21], '0 1 2 0'],
    ['ar', '0 1 2 3 4 5', [0, 1, 2, 3, 11, 100], '0 1 2 3 4 5'],
    ['sl', '0 1 2 3', [1, 2, 3, 5], '1 2 3 0'],
    ['ja', '0', [1, 2], '0 0'],
    ['es', '0 1 2', [1, 2], '0 2'],
    ['en', '- 1 2', [1, 2], '- -'],
    [
      'en',
      'one ordinal_one ordinal_other',
      [21, 11],
      'ordinal_one ordinal_other',
      { ordinal: true },
    ],
    ['en', 'one other f_one f_other', [1, 2], 'f_one f_other', { context: 'f' }],
    ['en', 'one other f_one f_other', [1, 2], 'one other', { context: 'm' }],
    ['en', '- f', [undefined, 2], 'f f', { context: 'f' }],
  ]) {
    it(`choose ${expected} among ${endings} in ${locale}`, async () => {
      const { bundle, errors } = await jsonBundle(formsOf(endings), locale);
      const chosen = counts.map((count) => bundle.get('k', { ...values, count }));
      expect([chosen.join(' '), ...errors]).to.eql([expected]);
    });
  }

  it('take a bare number for the count, as a compound key has it', async () => {
    const { bundle } = await jsonBundle({ gems_one: 'a gem', gems_other: '{{count}} gems' });
    const key = MessageBundle.tcompose('gems', 3);
    expect([bundle.get('gems', 1), bundle.xlate(key), bundle.exists(key)]).to.eql([
      'a gem',
      '3 gems',
      true,
    ]);
  });

  it('follow English where a key is only in the English file', async () => {
    const english = { ...formsOf('one other'), own: '{{a}}' };
    const files = { 'en.json': english, 'shop.json': english };
    for (const name of ['{locale}.json', 'shop.json']) {
      for (const locale of ['ru', 'ja']) {
        const { bundle } = await bundleFrom(name, files, { locale });
        expect([1, 21].map((count) => bundle.get('k', { count }))).to.eql(['one', 'other']);
      }
    }
  });
});

import { createIntl } from '@formatjs/intl';
import { expect } from '@open-wc/testing';
import { rejectionOf } from '../../../test/helpers/reports.js';
import { MessageBundle, MessageManager } from '../index.js';
import { bundleFrom } from '../testing/json.js';

/** What `k` gives, followed by any errors. A text stands for a .properties file. */
async function read(dialect, content, args, options = {}) {
  const file = typeof content === 'string' ? 'shop.properties' : 'shop.json';
  const { bundle, errors } = await bundleFrom('shop', { [file]: content }, { dialect, ...options });
  return [bundle.get('k', args), ...errors];
}

describe('dialect', () => {
  for (const [dialect, content, args, expected] of [
    ['i18next', { k: '@c{smile}Won' }, [{ count: 1 }], '@c{smile}Won'],
    ['i18next', { k: "{0} {a} {n, number} It''s" }, [{ a: 1, n: 2 }], "{0} {a} {n, number} It''s"],
    ['i18next', { k: '@d{0}', k_other: '@d{0}s' }, [2], '@d{0}s'],
    ['i18next', 'k_one=a $t(gem)\nk_other={{count}} $t(gem)s\ngem=gem', [{ count: 2 }], '2 gems'],
    ['icu', { k: "It''s" }, [], "It's"],
    ['icu', { k: "It''s {a}", other: "'{{a}}' $t(k)" }, [{ a: 1000 }], "It's 1000"],
    ['icu', { k: '$t(other)', other: 'no' }, [], '$t(other)'],
    ['icu', { k: 'One', k_other: 'Another' }, [{ count: 2, skipInterpolation: true }], 'One'],
    ['icu', { k: { message: 'Pay $5' }, title: 'Shop' }, [], 'Pay $5'],
    ['icu', { k: { defaultMessage: "It''s" } }, [], "It's"],
    ['icu', "k=It's {0}''s '{'", ['Ann'], "It's Ann's {"],
    ['java', { k: "It's $t(other) {0}", other: '{{a}}' }, [1000], "It's $t(other) 1,000"],
    ['chrome', { k: { message: '{a} $1' }, a: { message: '{a} {b}' } }, ['Ann'], '{a} Ann'],
    ['chrome', { k: { message: '$$1' }, title: 'Shop' }, [], '$1'],
    ['chrome', 'k=$2 {0}', ['a', 'b'], 'b {0}'],
  ]) {
    it(`${dialect} reads ${JSON.stringify(content)} as ${expected}`, async () => {
      expect(await read(dialect, content, args)).to.eql([expected]);
    });
  }

  it('java leaves apostrophes to their own setting', async () => {
    const file = { k: "It''s '{a}'" };
    expect(await read('java', file, [{ a: 1 }], { apostrophes: 'quote' })).to.eql(["It's {a}"]);
    expect((await read('java', file, [{ a: 1 }]))[1]).to.contain('apostrophes="quote"');
  });

  it('adds no key for an object that another dialect would take for a message', async () => {
    for (const dialect of ['i18next', 'java']) {
      const files = { 'shop.json': { k: { message: 'a', defaultMessage: 'b' } } };
      const { bundle } = await bundleFrom('shop', files, { dialect });
      expect(bundle.getAllKeys('')).to.eql(['k.message', 'k.defaultMessage']);
    }
  });

  it('chrome takes comments in a file of any name', async () => {
    const files = { 'shop.json': '{ // A note\n"k": "Hi" }' };
    const { bundle } = await bundleFrom('shop', files, { dialect: 'chrome' });
    expect(bundle.get('k')).to.equal('Hi');
    expect(await rejectionOf(bundleFrom('shop', files))).to.contain('dialect="chrome"');
  });

  it("holds for the messages that init is given, by the manager's setting", () => {
    const bundle = new MessageBundle();
    bundle.init(new MessageManager({ dialect: 'i18next' }), 'shop', new Map([['k_other', '{a}']]));
    expect(bundle.get('k', { count: 2 })).to.equal('{a}');
  });

  it('is refused if it is unknown', () => {
    expect(() => new MessageManager({ dialect: 'ICU' })).to.throw(
      RangeError,
      'dialect must be "i18next", "icu", "java" or "chrome", not "ICU"',
    );
  });
});

describe('a wrong guess of the dialect', () => {
  for (const [content, args] of [
    [{ k: '@c{smile}Won' }, [{ count: 1 }]],
    [{ k: '@c{smile}Won {0}', other: '{{a}}' }, [1]],
    [{ k: "It''s" }, []],
    [{ k: "Type '{'" }, [{ a: 1 }]],
    [{ k: { message: 'Pay $5' } }, []],
    [{ k: { message: 'Hi' }, title: 'Shop' }, []],
    ['k=Hi {{name}}', [{ name: 'Ann' }]],
  ]) {
    it(`is reported with the setting's name for ${JSON.stringify(content)}`, async () => {
      const [, ...errors] = await read(undefined, content, args);
      expect(errors).to.have.length(1);
      expect(errors[0]).to.contain('dialect');
    });
  }

  it('is not blamed where nothing was guessed', async () => {
    expect((await read('java', { k: '{a}' }, [1]))[1]).not.to.contain('dialect');
    expect((await read(undefined, 'k={0', [1]))[1]).not.to.contain('dialect');
  });
});

describe('the dialect icu', () => {
  const values = { a: 'Ann', n: 1234.0625, d: new Date(2024, 2, 5, 6, 7, 8), no: false, nil: null };
  const styles = ['', ', short', ', medium', ', long', ', full'];
  for (const message of [
    "It's {a}''s '{a}' '{'{a}'}' a'' '#' }",
    '{n} {n, number} {n, number, integer} {n, number, percent} {n, number, ::currency/EUR}',
    "{n, plural, offset:1 one{# it's} other{# '#' {a, select, other{#}}}}",
    '[{no}] [{nil}] {nil, select, null{none} other{some}} {no, select, false{no} other{yes}} {0}',
    styles.map((style) => `{d, date${style}} {d, time${style}}`).join(' | '),
  ]) {
    it(`gives what FormatJS does for ${message}`, async () => {
      for (const locale of ['en', 'de', 'ja']) {
        const all = { ...values, 0: 'zero' };
        const intl = createIntl({ locale, messages: { k: message } });
        const expected = intl.formatMessage({ id: 'k' }, all);
        expect(await read('icu', { k: message }, [all], { locale })).to.eql([expected]);
      }
    });
  }
});

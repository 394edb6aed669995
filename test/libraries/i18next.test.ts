// Gives the same files and calls to i18next and to a bundle. Each option of a call either gives the
// same text, or is reported by name.
import { expect } from '@open-wc/testing';
import { createInstance } from 'i18next';
import { bundleFrom } from '../../src/messages/testing/json.js';

const LOCALES = ['en', 'de', 'ru', 'ar', 'ja'];
const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** Each form shows its own key. */
const formsOf = (stem) =>
  Object.fromEntries(CATEGORIES.map((each) => [`${stem}_${each}`, `{{count}} ${stem}_${each}`]));

const NAMESPACES = {
  shop: {
    hi: 'Hi {{name}}',
    number: '{{v, number}}',
    digits: '{{v, number(minimumFractionDigits: 2)}}',
    currency: '{{v, currency(USD)}}',
    datetime: '{{v, datetime}}',
    relativetime: '{{v, relativetime}}',
    list: '{{v, list}}',
    two: '{{v, number}} {{w, number}}',
    outer: '$t(hi), $t(number), $t(gems)',
    gems: 'gems',
    gems_red: 'red gems',
    gems_7: 'lucky gems',
    ...formsOf('gems'),
    ...formsOf('gems_ordinal'),
    ...formsOf('gems_red'),
    ...formsOf('gems_red_ordinal'),
    ...formsOf('cardinal'),
    tips: ['Run, {{name}}', '$t(hi)'],
    menu: { file: { open: 'Open' } },
    'Note: done. Next?': 'Done',
  },
  arms: { hi: 'Arms for {{name}}', sword: { name: 'Sword' }, both: '$t(sword.name), $t(shop:hi)' },
};

async function bothIn(locale, dialect) {
  const i18next = createInstance();
  await i18next.init({
    lng: locale,
    defaultNS: 'shop',
    resources: { [locale]: NAMESPACES },
    interpolation: { escapeValue: false },
  });
  const files = {
    [`${locale}/shop.json`]: NAMESPACES.shop,
    [`${locale}/arms.json`]: NAMESPACES.arms,
  };
  const made = await bundleFrom('{locale}/shop.json', files, { locale, dialect });
  await made.manager.load('{locale}/arms.json');
  return { ...made, i18next };
}

const date = new Date(Date.UTC(2024, 2, 5, 18, 7, 8, 900));

/** The key of a format, a value, and options that change its text. */
const FORMATS = [
  ['number', 0.5, { style: 'percent' }],
  ['number', -5, { style: 'currency', currency: 'EUR', currencyDisplay: 'name' }],
  ['number', 5, { style: 'unit', unit: 'meter', unitDisplay: 'long' }],
  ['number', 1234567, { notation: 'compact', compactDisplay: 'long' }],
  ['number', 12345, { signDisplay: 'always', useGrouping: false, minimumIntegerDigits: 6 }],
  ['number', 1.29, { maximumFractionDigits: 1, roundingMode: 'floor' }],
  ['number', 1234.5, { minimumSignificantDigits: 2, maximumSignificantDigits: 2 }],
  ['number', 1.23456, { maximumSignificantDigits: 2, roundingPriority: 'morePrecision' }],
  ['number', 1.23, { minimumFractionDigits: 2, maximumFractionDigits: 2, roundingIncrement: 5 }],
  ['number', 1234.5, { numberingSystem: 'thai', localeMatcher: 'lookup' }],
  ['number', 1234.5, { locale: 'fr_CH' }],
  ['digits', 1, { minimumFractionDigits: 4 }],
  ['digits', 1, { trailingZeroDisplay: 'stripIfInteger' }],
  ['currency', -5, { currency: 'JPY', currencySign: 'accounting', style: 'percent' }],
  ['datetime', date, { dateStyle: 'full', timeStyle: 'long', timeZone: 'Asia/Tokyo' }],
  ['datetime', date, { weekday: 'long', era: 'short', year: '2-digit', month: 'long' }],
  ['datetime', date, { day: '2-digit', calendar: 'hebrew', formatMatcher: 'basic' }],
  ['datetime', date, { hour: 'numeric', minute: '2-digit', hour12: false, timeZoneName: 'long' }],
  ['datetime', date, { hour: 'numeric', hourCycle: 'h11', dayPeriod: 'long' }],
  ['datetime', date, { second: 'numeric', fractionalSecondDigits: 2 }],
  ['relativetime', -1, { range: 'week', numeric: 'auto' }],
  ['relativetime', 3, { range: 'month', style: 'narrow' }],
  ['list', ['a', 'b', 'c'], { type: 'disjunction' }],
  ['list', ['a', 'b', 'c'], { style: 'narrow', locale: 'es' }],
];

const name = 'Ann';
const DEFAULTS = { ...formsOf('defaultValue'), ...formsOf('defaultValue_ordinal') };
const withCounts = (key, options = {}) =>
  [0, 1, 2, 3, 11, 21, 100, 1.5, -1].map((count) => [key, { ...options, count }]);

/** Calls that must give the same text, by what they try. */
const SAME = {
  'format options': FORMATS.map(([key, v, options]) => [key, { v, ...options }]),
  formatParams: [
    ...FORMATS.map(([key, v, options]) => [key, { v, formatParams: { v: options } }]),
    ['two', { v: 1, w: 1, style: 'percent', formatParams: { w: { style: 'decimal' } } }],
    ['two', { v: 1e4, w: 1e4, locale: 'fr', formatParams: { w: { lng: 'it' } } }],
  ],
  replace: [
    ...FORMATS.map(([key, v, options]) => [key, { replace: { v, ...options } }]),
    ['hi', { name: 'Bo', replace: { name } }],
    ['outer', { replace: { name, v: 1, count: 2 } }],
  ],
  count: withCounts('gems'),
  ordinal: ['gems', 'cardinal'].flatMap((key) => withCounts(key, { ordinal: true })),
  context: [
    ...['red', 'blue', '', 7, true].map((context) => ['gems', { context }]),
    ...withCounts('gems', { context: 'red' }),
    ...withCounts('gems', { context: 'red', ordinal: true }),
  ],
  'options in a reference': withCounts('outer', { name, v: 2, style: 'percent', context: 'red' }),
  defaultValue: [
    ...['Bye {{name}}, $t(hi)', '{a}', '', 5].map((defaultValue) => [
      'gone',
      { defaultValue, name },
    ]),
    ['hi', { name, defaultValue: 'Unused' }],
    ...withCounts('gone', DEFAULTS),
    ...withCounts('gone', { ...DEFAULTS, ordinal: true }),
    ...withCounts('gone', { defaultValue: 'Some', defaultValue_other: 'More', ordinal: true }),
  ],
  ns: [
    ['hi', { name, ns: 'arms' }],
    ['both', { name, ns: 'arms' }],
    ['menu.file.open', { ns: ['arms', 'shop'] }],
    ['gems', { ns: 'arms', defaultValue: 'None' }],
    ['arms:sword.name', { ns: 'shop' }],
    ['arms:sword.name', {}],
  ],
  nsSeparator: [
    ['arms|sword.name', { nsSeparator: '|' }],
    ['arms:hi', { nsSeparator: false, defaultValue: 'None' }],
    ['Note: done. Next?', { nsSeparator: false, keySeparator: false }],
  ],
  keySeparator: [
    ['menu/file/open', { keySeparator: '/' }],
    ['arms:sword/name', { keySeparator: '/' }],
  ],
  joinArrays: ['\n', ''].flatMap((joinArrays) => [
    ['tips', { name, joinArrays }],
    ['hi', { name, joinArrays }],
  ]),
  skipInterpolation: [true, false].map((skipInterpolation) => [
    'outer',
    { name, v: 1, skipInterpolation },
  ]),
  'options that ask for what happens anyway': [
    ['hi', { name: '<b>', interpolation: { escapeValue: false, skipOnVariables: true } }],
    ['hi', { name, returnObjects: false, returnDetails: false, lng: undefined, nest: true }],
  ],
};

/** A call, and the name in its report if that is not its first option's. */
const REPORTED = [
  ['hi', { lng: 'fr' }],
  ['hi', { lng: 'cimode' }],
  ['hi', { lngs: ['fr'] }],
  ['hi', { fallbackLng: 'fr' }],
  ['hi', { fallbackLng: false }],
  ['hi', { ns: 'unloaded' }],
  ['menu', { returnObjects: true }],
  ['hi', { returnDetails: true }],
  ['hi', { postProcess: 'upper' }],
  ['open', { keyPrefix: 'menu.file' }],
  ['hi', { missingInterpolationHandler: () => '' }],
  ['outer', { nest: false }],
  ['hi', { ignoreJSONStructure: false }],
  ['menu.file.open', { keySeparator: false }],
  ['gone', { defaultValue: ['a'] }],
  ['number', { style: 'percnt' }],
  ['number', { locale: 'Deutsch' }],
  ['hi', { interpolation: { escapeValue: true } }, 'interpolation.escapeValue'],
  ['hi', { interpolation: { prefix: '[' } }, 'interpolation.prefix'],
  ['hi', { interpolation: { skipOnVariables: false } }, 'interpolation.skipOnVariables'],
];

/** These only adjust `lng: 'cimode'`, `postProcess` and the saving of missing keys. */
const WITHOUT_EFFECT = [
  'appendNamespaceToCIMode',
  'applyPostProcessor',
  'missingKeyNoValueFallbackToKey',
];

for (const dialect of [undefined, 'i18next']) {
  describe(`i18next's calls, with ${dialect ? 'its' : 'no'} dialect set`, () => {
    for (const [subject, calls] of Object.entries(SAME)) {
      it(`give the same text for ${subject}`, async () => {
        for (const locale of LOCALES) {
          const { bundle, errors, i18next } = await bothIn(locale, dialect);
          for (const [key, options] of calls) {
            const call = `${key} in ${locale} with ${JSON.stringify(options)}`;
            const expected = String(i18next.t(key, options));
            expect([bundle.get(key, options), ...errors], call).to.eql([expected]);
          }
        }
      });
    }

    for (const [key, options, named = Object.keys(options)[0]] of REPORTED) {
      it(`report ${named} in ${JSON.stringify(options)}`, async () => {
        const { bundle, errors } = await bothIn('en', dialect);
        bundle.get(key, { name, v: 1, ...options });
        expect(errors.join()).to.contain(`the option "${named}"`);
      });
    }
  });
}

describe("the calls that are compared with i18next's", () => {
  it('have every option that its source reads or its types declare', async () => {
    const textOf = async (path) =>
      (await fetch(`/test/libraries/node_modules/i18next/${path}`)).text();
    const [source] = /^class Translator [^]*?^}/m.exec(await textOf('dist/esm/i18next.js'));
    const [types] = /interface TOptionsBase [^]*?^}/m.exec(await textOf('typescript/options.d.ts'));
    const found = [...source.matchAll(/\bopt\??\.(\w+)/g), ...types.matchAll(/^ {2}(\w+)\?:/gm)];
    const calls = [...Object.values(SAME).flat(), ...REPORTED];
    const tried = calls.flatMap(([, options]) => Object.keys(options));
    expect([...tried, ...WITHOUT_EFFECT]).to.include.members(found.map(([, option]) => option));
    expect(found.length).to.be.above(20);
  });
});

import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { MessageBundle } from '../index.js';
import { managerOf } from '../testing/files.js';

function bundleOf(pattern, locale = 'en-US') {
  const { manager, errors } = managerOf({}, { locale });
  const bundle = new MessageBundle();
  bundle.init(manager, 'test', { k: pattern });
  return { bundle, errors };
}

/**
 * Each case is a pattern, its argument, the result and a locale. Engines differ in which kind of
 * space they write.
 */
function formats(cases) {
  for (const [pattern, value, expected, locale] of cases) {
    it(`${pattern} gives ${expected}`, () => {
      const { bundle, errors } = bundleOf(pattern, locale);
      expect([bundle.get('k', value).replace(/\s/g, ' '), ...errors]).to.eql([expected]);
    });
  }
}

describe('plain arguments', () => {
  formats([
    ["It's '{0}' and ''", 'Ann', "It's 'Ann' and ''"],
    ['<b>{0}</b> }', '<i>', '<b><i></b> }'],
    ['{1} {0}', 'a', '{1} a'],
    ['{0}', 1234.5678, '1.234,568', 'de'],
    ['{0}', '1234', '1234'],
    ['{0}', null, 'null'],
    ['{who} has {n,number}', { who: 'Ann', n: 1000 }, 'Ann has 1,000'],
  ]);
});

describe('numbers', () => {
  formats([
    ['{0,number}', '1234.5', '1,234.5'],
    ['{0,number}', '9007199254740993', '9,007,199,254,740,993'],
    ['{0,number,integer}', 2.5, '2'],
    ['{0, number, integer}', 3.5, '4'],
    ['{0,number,percent}', 0.256, '26%'],
    ['{0,number,currency}', 1234.5, '$1,234.50'],
    ['{0,number,currency}', 1234.5, '1.234,50 €', 'de'],
    ['{0,number,currency}', 5, '£5.00', 'en-GB'],
    ['{0,number,#,##0.00}', -1234.5, '-1.234,50', 'de'],
    ['{0,number,0.00}', 2.675, '2.67'],
    ['{0,number,0.00}', 0.125, '0.12'],
    ['{0,number,000}', 7, '007'],
    ['{0,number,#}', 12345, '12345'],
    ['{0,number,#.##}', 0.5, '0.5'],
    ['{0,number,#.00}', 0.5, '.50'],
    ['{0,number,#,####}', 123456789, '1,2345,6789'],
    ['{0,number,0.0%}', 0.256, '25.6%'],
    ["{0,number,'#'0 pts}", 3, '#3 pts'],
    ['{0,number,¤0;(¤0)}', -3, '($3)'],
    ['{0,number,0.00E0}', 12345, '1.23E4'],
    ['{0,number,##0.##E0}', 12345, '12.345E3'],
    ['{0,number,::compact-short}', 12000, '12K'],
  ]);
});

describe('dates', () => {
  const date = new Date(2024, 2, 5, 14, 7, 9);
  formats([
    ['{0,date}', date, 'Mar 5, 2024'],
    ['{0,date,short}', date.getTime(), '3/5/24'],
    ['{0,date,long}', String(date.getTime()), '5. März 2024', 'de'],
    ['{0,date,full}', '2024-03-05', 'Tuesday, March 5, 2024'],
    ['{0,time}', String(date), '14:07:09', 'de'],
    ['{0,time,short}', date.toISOString(), '2:07 PM'],
    ['{0,date,yyyy-MM-dd HH:mm:ss.SSS}', date, '2024-03-05 14:07:09.000'],
    ["{0,date,EEE, d MMM yy 'at' h a}", date, 'Tue, 5 Mar 24 at 2 PM'],
    ['{0,date,d MMMM}', date, '5 марта', 'ru'],
    ['{0,date,D}', date, '65'],
    ['{0,date,::MMMMd}', date, 'March 5'],
  ]);
});

describe('choice, plural and select', () => {
  const lives = '{0,choice,0#none|1#one|1<{0,number,integer} lives}';
  const stones = '{0,plural,=0{пусто} one{# камень} few{# камня} other{# камней}}';
  formats([
    [lives, -1, 'none'],
    [lives, '1', 'one'],
    [lives, 1500, '1,500 lives'],
    ['{0,choice,-∞<low|0≤{0,choice,0#zero|1#high}}', 2, 'high'],
    [stones, 0, 'пусто', 'ru'],
    [stones, 21, '21 камень', 'ru'],
    [stones, '23', '23 камня', 'ru'],
    [
      "{0, plural, offset:1 =1{Ann} one{Ann's friend} other{Ann and # others}}",
      1201,
      'Ann and 1,200 others',
    ],
    ["{0, plural, offset:1 =1{Ann} one{Ann's friend} other{Ann and # others}}", 2, "Ann's friend"],
    ['{0,selectordinal,one{#st} two{#nd} few{#rd} other{#th}}', 22, '22nd'],
    ['{0,select,f{her <b>} other{their}}', 'f', 'her <b>'],
    ['{0,select,f{her} other{their}}', 'constructor', 'their'],
    [
      '{n,plural,other{{g,select,f{her {n} hats} other{their {n} hats}}}}',
      { n: 2, g: 'f' },
      'her 2 hats',
    ],
  ]);
});

describe('a broken pattern', () => {
  const nested = (levels) => `${'{0,select,other{'.repeat(levels)}deep${'}}'.repeat(levels)}`;
  const cases = [
    ['{0', 'lacks a closing }'],
    ['{}', "must start with an argument's number"],
    ['{name}', 'the property "name"'],
    ['{0,money}', '"money" is not number, date'],
    ['{0,number,0#.#.}', 'a number pattern such as'],
    [`{0,number,${'a'.repeat(5000)};${'a'.repeat(5000)};}`, 'a number pattern such as'],
    ['{0,number}', '"x" is not a number'],
    ['{0,date}', '"x" is not a date'],
    ['{0,date,qq}', '"q" is not a supported date letter'],
    ['{0,choice,a}', 'must start with a limit'],
    ['{0,choice,1#a|0#b}', 'must ascend'],
    ['{0,plural,one{a}}', 'MISSING_OTHER_CLAUSE'],
    [nested(33), 'nested more than 32 deep'],
  ];
  for (const [pattern, cause] of cases) {
    it(`${pattern.slice(0, 30)} names its cause`, () => {
      const { bundle, errors } = bundleOf(pattern);
      expect(bundle.get('k', 'x')).to.equal('k(x)');
      expect(errors.join()).to.contain(cause);
    });
  }

  it('is not one that is nested 32 deep', () => {
    expect(bundleOf(nested(32)).bundle.get('k', 'x')).to.equal('deep');
  });

  it('is reported at most once, whatever it is', () => {
    const pieces = [
      '{0,number,',
      '{0,date,',
      '{0,choice,',
      '{0,plural,',
      'other{',
      '{0}',
      ..."{}}}|#01.,;E<y'",
      '::',
    ];
    const patterns = fc.array(fc.constantFrom(...pieces)).map((parts) => parts.join(''));
    const property = fc.property(patterns, (pattern) => {
      const { bundle, errors } = bundleOf(pattern);
      expect(bundle.get('k', 3)).to.equal(bundle.get('k', 3));
      expect(errors).to.have.length(bundle.get('k', 3) === 'k(3)' ? 1 : 0);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

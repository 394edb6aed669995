import { expect } from '@open-wc/testing';
import { rejectionOf } from '../../../test/helpers/reports.js';
import { bundleFrom, jsonBundle } from '../testing/json.js';

describe("FormatJS's extracted messages", () => {
  const TEXT = "It's {name}''s {n, plural, one{# gem} other{'#'#}} '{'{year}'}'";
  for (const [form, file] of Object.entries({
    default: { k: { defaultMessage: TEXT, description: { text: 'A note' }, line: 3 } },
    Babel: [{ id: 'k', defaultMessage: TEXT }],
    Crowdin: { k: { message: TEXT, description: 'A note' } },
    Smartling: { smartling: { string_format: 'icu' }, k: { message: TEXT } },
    Transifex: { k: { string: TEXT, developer_comment: 'A note' } },
    Lokalise: { k: { translation: TEXT, notes: 'A note' } },
  })) {
    it(`are read by ICU's rules in the ${form} form`, async () => {
      const { bundle, errors } = await jsonBundle(file);
      expect([bundle.get('k', { name: '{n}', n: 1000, year: 2024 }), ...errors]).to.eql([
        "It's {n}'s #1,000 {2024}",
      ]);
    });
  }

  it('keep their nested keys', async () => {
    const { bundle } = await jsonBundle({ k: { defaultMessage: "It''s", description: 'A note' } });
    expect(['k', 'k.defaultMessage', 'k.description'].map((key) => bundle.get(key))).to.eql([
      "It's",
      "It''s",
      'A note',
    ]);
  });

  it('round as Intl does', async () => {
    const message = '{n, number, integer} {n, number} {n, number, percent}';
    const { bundle } = await jsonBundle({ k: { defaultMessage: message } });
    expect(bundle.get('k', { n: 2.5 })).to.equal('3 2.5 250%');
  });

  it('name what is not supported', async () => {
    const { bundle, errors } = await jsonBundle({
      rich: { defaultMessage: '<b>Hi</b>' },
      compiled: [{ type: 0, value: 'Hi' }],
    });
    expect([bundle.get('rich'), bundle.get('compiled')]).to.eql(['<b>Hi</b>', 'compiled']);
    expect(errors[0]).to.contain('the rich-text tag "</b>" is not supported');
    expect(errors[1]).to.contain('(--ast) is not supported');
  });
});

describe("Chrome's messages.json", () => {
  const placeholders = { Who: { content: '$1' }, site: { content: 'Gems $$' } };
  const chrome = (message) => jsonBundle({ myKey: { message, placeholders } });

  for (const [message, args, expected] of [
    ['$WHO$ at $site$, $who$', ['Ann'], 'Ann at Gems $, Ann'],
    ['$2$1$site$ $10', ['a', 1000], '1000aGems $ a0'],
    ['$$1, $$$, $$$WHO$, 5 $', ['9'], '$1, $$, $9, 5 $'],
    ['$site$', [], 'Gems $'],
    ["{0} '' $1$2", ['$2 $site$ $$', '{0}'], "{0} '' $2 $site$ $${0}"],
    ['{{a}} left', [{ a: 2 }], '2 left'],
  ]) {
    it(`${message} gives ${expected}`, async () => {
      const { bundle, errors } = await chrome(message);
      expect([bundle.get('myKey', args), ...errors]).to.eql([expected]);
    });
  }

  it('reports an unknown placeholder and a missing argument', async () => {
    const { bundle, errors } = await chrome('$nobody$ and $2');
    expect(bundle.get('myKey', 'a')).to.equal('$nobody$ and ');
    expect(errors.join()).to.match(/"\$nobody\$" is not among.*\$2 has no argument/);
  });

  it('is found in its folder, with comments, and by names in any case', async () => {
    const files = {
      '_locales/en/messages.json': { myKey: { message: 'Hi' }, bye: { message: 'Bye $1' } },
      '_locales/pt_BR/messages.json': '{ // a note\n"MYKEY": /* one */ { "message": "Oi //" } }',
    };
    const name = '_locales/{locale}/messages.json';
    const { bundle, errors } = await bundleFrom(name, files, { locale: 'pt-BR' });
    expect([bundle.get('myKey'), bundle.get('Bye', 'Ann'), bundle.get('bye.message')]).to.eql([
      'Oi //',
      'Bye Ann',
      'Bye $1',
    ]);
    expect([bundle.exists('BYE'), ...errors]).to.eql([true]);
  });

  it('is not seen in a file that merely has a key named message', async () => {
    const { bundle } = await jsonBundle({ error: { message: 'Pay $5' }, title: 'Shop' });
    expect(bundle.getAllKeys('')).to.eql(['error.message', 'title']);
  });
});

describe('broken JSON', () => {
  for (const [text, line, cause] of [
    ['\n\n{\r\n"a": "b",\r\n}', 5, 'expected a key in double quotes, not "}"'],
    ['{\r"a": "b"\r"c": "d"}', 3, 'expected a comma or }'],
    ['{\n"a": "b\n}', 2, 'lacks its closing quote'],
    ['{\n"a": "C:\\x"}', 2, 'expected an escape'],
    ['{\n"a": [1, 2,\n', 2, 'expected a value, not the end of the file'],
    ['{\n// a note\n"a": "b"}', 2, 'JSON has no comments'],
    ['{}\n{}', 2, 'expected the end of the file'],
  ]) {
    it(`names line ${line} and ${cause}`, async () => {
      const message = await rejectionOf(jsonBundle(text));
      expect(message).to.contain(`en.json is not valid JSON at line ${line}: `).and.contain(cause);
    });
  }
});

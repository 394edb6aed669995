import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { rejectionOf } from '../../test/helpers/reports.js';
import { lastOf } from '../arrays.js';
import { entriesOf, latin1, managerOf, shopOf, utf8 } from './testing/files.js';

const SEEDED = { seed: 1, numRuns: 300 };

async function read(content, name = 'shop.properties') {
  const { shop, errors } = await shopOf({ [name]: content });
  return { entries: entriesOf(shop), errors };
}

function utf16(text, littleEndian) {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), littleEndian);
  return view.buffer;
}

const escaped = (text) =>
  text.replace(/[^]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);

describe('a .properties file', () => {
  const clean = 'm.title=Größe\nm.price=5 € – “cheap”\n';
  const windows1252 = 'm.title=Größe\nm.price=5 \x80 \x96 \x93cheap\x94\n';
  const savedAs = {
    'UTF-8': utf8(clean),
    'UTF-8 with a mark': utf8(`\uFEFF${clean}`),
    'two joined files with marks': utf8(clean.replace(/^m/gm, '\uFEFFm')),
    'UTF-16LE with a mark': utf16(`\uFEFF${clean}`, true),
    'UTF-16BE with a mark': utf16(`\uFEFF${clean}`, false),
    'UTF-16LE without a mark': utf16(clean, true),
    'UTF-16BE without a mark': utf16(clean, false),
    'Windows-1252': latin1(windows1252),
    'Windows-1252 under a UTF-8 mark': latin1(`ï»¿${windows1252}`),
    'Latin-1 with escapes': latin1(clean.replace(/[€–“”]/g, escaped)),
    'UTF-8 with a line in Latin-1': new Uint8Array([
      ...latin1('m.title=Größe\n'),
      ...utf8('m.price=5 € – “cheap”'),
    ]),
    'UTF-8 with one Windows byte in a line': new Uint8Array([...utf8(clean.slice(0, -2)), 0x94]),
    'escapes only': clean.replace(/[^\n -~]/g, escaped),
    CRLF: clean.replaceAll('\n', '\r\n'),
    CR: clean.replaceAll('\n', '\r'),
    'no last line break': clean.trim(),
    colons: clean.replaceAll('=', ': '),
    spaces: clean.replaceAll('=', ' \t '),
    'indented, with spaced separators': clean.replace(/^(.+)=/gm, '\t $1  =  '),
    'comments and blank lines': `# one \\\n\n  ! two\n \t\n${clean}`,
    'continued lines': 'm.ti\\\r\n  tle=Grö\\\n\tße\nm.price=5 € \\\r   – “cheap”\\',
  };
  for (const [form, content] of Object.entries(savedAs)) {
    it(`reads the same as ${form}`, async () => {
      expect(await read(content)).to.eql({
        entries: { 'm.title': 'Größe', 'm.price': '5 € – “cheap”' },
        errors: [],
      });
    });
  }

  it('follows Java in the corners of the syntax', async () => {
    const lines = [
      'a\\ b\\=c = \\t\\n\\z\\\\',
      'bare',
      'twice=1',
      'twice=2',
      'eq = = x ',
      'hash=a\\',
      '# b',
      'u=\\\\u12',
    ];
    const { entries, errors } = await read(lines.join('\n'));
    expect(entries).to.eql({
      'a b=c': '\t\nz\\',
      bare: '',
      twice: '2',
      eq: '= x ',
      hash: 'a# b',
      u: '\\u12',
    });
    expect(errors).to.eql([]);
  });

  it('names the line of a broken escape and loads the other keys', async () => {
    const { entries, errors } = await read('a=1\r\nb=one \\\r\n  C:\\users\r\nc=3\r\nd=\\u12');
    expect(entries).to.eql({ a: '1', c: '3' });
    expect(errors).to.have.length(2);
    expect(errors[0]).to.match(/^shop\.properties:3: .*"\\users".*"b" is left out/);
    expect(errors[1]).to.match(/^shop\.properties:5: /);
  });

  it('stops listing the faults of a hopeless file', async () => {
    const { errors } = await read('a=\\u\n'.repeat(1000));
    expect(errors).to.have.length(50);
    expect(lastOf(errors)).to.contain('further faults');
  });

  const foreign = {
    'Windows-1251': '\xCC\xE0\xE3\xE0\xE7\xE8\xED',
    GBK: '\xA7\xDC\xA7\xD1\xA7\xDE\xA7\xDF\xA7\xF1',
    'Shift JIS': '\x83V\x83\x87\x83b\x83v',
  };
  for (const [codePage, bytes] of Object.entries(foreign)) {
    it(`asks for UTF-8 when it is in ${codePage}`, async () => {
      const { errors } = await read(latin1(`a=1\nb=${bytes}`));
      expect(errors).to.have.length(1);
      expect(errors[0]).to.match(/^shop\.properties:2: .*save the file as UTF-8/);
    });
  }

  it('takes heavily accented Western text for what it is', async () => {
    const { entries, errors } = await read(
      latin1('a=jäääär þýðing «\xA0Été\xA0»\nb=é\x85\x85\x85\x85\x85'),
    );
    expect([entries, errors]).to.eql([{ a: 'jäääär þýðing «\xA0Été\xA0»', b: 'é……………' }, []]);
  });

  it('asks for UTF-8 when it is in UTF-32', async () => {
    const { errors } = await read(latin1(`\xFF\xFE\0\0${'a=b\n'.replace(/[^]/g, '$&\0\0\0')}`));
    expect(errors.join()).to.contain('UTF-32');
  });

  it('treats __proto__ and its kin as ordinary keys', async () => {
    for (const files of [
      { 'shop.properties': '__proto__=a {0}' },
      { 'shop.json': '{"__proto__":"a {0}"}' },
    ]) {
      const { shop } = await shopOf(files);
      expect([shop.get('__proto__', 'b'), shop.getAllKeys('')]).to.eql(['a b', ['__proto__']]);
      expect([shop.exists('constructor'), shop.get('toString', 1)]).to.eql([false, 'toString(1)']);
    }
  });

  it('is refused over 16 MB', async () => {
    const { manager } = managerOf({ 'shop.properties': new Uint8Array(16 * 1024 * 1024 + 1) });
    expect(await rejectionOf(manager.load('shop'))).to.equal(
      'shop.properties is larger than the limit of 16 MB',
    );
  });

  it('is read to its end whatever its bytes', async () => {
    const awkward = fc.constantFrom(...latin1('\\\\\\uu0aF=: \t\r\n\n#\0\xFF\xFE\xC3\xA4\xE2\x80'));
    const noise = fc.array(fc.oneof(awkward, awkward, fc.nat(255)), {
      maxLength: 300,
      size: 'max',
    });
    const property = fc.asyncProperty(noise, async (bytes) => {
      const { errors } = await read(Uint8Array.from(bytes));
      for (const error of errors) expect(error).to.match(/^shop\.properties:\d+: /);
    });
    await fc.assert(property, SEEDED);
  });

  it('gives back any escaped key and message', async () => {
    const text = fc.string({ unit: 'binary' });
    const property = fc.asyncProperty(text, text, async (key, message) => {
      const { shop } = await shopOf({
        'shop.properties': utf8(`${escaped(key)}=${escaped(message)}`),
      });
      expect(shop.getResourceString(key)).to.equal(message);
    });
    await fc.assert(property, SEEDED);
  });
});

describe('a JSON file or an object', () => {
  const messages = { m: { ok: 'OK', tips: ['a', 'b'], none: null }, 'm.max': 3 };
  const entries = { 'm.ok': 'OK', 'm.tips.0': 'a', 'm.tips.1': 'b', 'm.max': '3' };

  it('joins nested keys with dots', async () => {
    expect(await read(utf8(`\uFEFF${JSON.stringify(messages)}`), 'shop.json')).to.eql({
      entries,
      errors: [],
    });
    expect(await read(messages)).to.eql({ entries, errors: [] });
  });

  it('is refused by name when it is broken, no object, or too deep', async () => {
    const refusal = (content) => rejectionOf(read(content, 'shop.json'));
    expect(await refusal('{"a":')).to.contain('shop.json is not valid JSON');
    expect(await refusal('[1]')).to.contain('shop.json must hold an object');
    expect(await refusal(`${'{"a":'.repeat(33)}1${'}'.repeat(33)}`)).to.equal(
      'shop.json is nested more than 32 deep',
    );
  });
});

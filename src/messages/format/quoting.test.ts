import { expect } from '@open-wc/testing';
import { MessageManager } from '../index.js';
import { shopOf } from '../testing/files.js';

const quoting = (pattern) =>
  shopOf({ 'shop.properties': `k=${pattern}` }, { apostrophes: 'quote' });

describe('apostrophes: quote', () => {
  for (const [pattern, expected] of [
    ["l''eau de ''{0}''", "l'eau de 'it''s {1}'"],
    ["'{0}' '{'{1}'}' '''{'''", "{0} {1} '{'"],
    ["'it''s' {1,number,'#'0}", "it's #1"],
    ["{1,choice,0#a'|'b|1#it''s}", "it's"],
    ["{1,choice,0#none|1#it''''s {1}}", "it's 1"],
    ["{1,plural,one{'#'# l''or} other{}}", "#1 l'or"],
  ]) {
    it(`${pattern} gives ${expected}`, async () => {
      const { shop, errors } = await quoting(pattern);
      expect([shop.get('k', "it''s {1}", 1), ...errors]).to.eql([expected]);
    });
  }

  it('follows Java into a quote without an end, and says so', async () => {
    const { shop, errors } = await quoting("It's {0}");
    expect(shop.get('k', 'Ann')).to.equal('Its {0}');
    expect(errors.join()).to.contain("write '' for an apostrophe");
  });

  it('reads both ways to write one in a message without arguments', async () => {
    const { shop } = await quoting("It's '{'here'}', isn''t it, {0}?");
    expect(shop.get('k')).to.equal("It's {here}, isn't it, {0}?");
    expect(shop.getResourceString('k')).to.contain("isn''t");
  });

  it("reads named arguments in JSON by ICU's rule", async () => {
    const files = { 'shop.json': { k: "It's {name}''s" } };
    const { shop } = await shopOf(files, { apostrophes: 'quote' });
    expect(shop.get('k', { name: 'Ann' })).to.equal("It's Ann's");
  });

  it('has no third value', () => {
    expect(() => new MessageManager({ apostrophes: 'java' })).to.throw('"plain" or "quote"');
  });
});

describe('a file with doubled apostrophes', () => {
  const FILES = { 'shop.properties': "a=l''eau\nb=d''{0}" };

  it('is reported once by default, with the setting to use', async () => {
    const { manager, shop, errors } = await shopOf(FILES);
    await manager.setLocale('fr');
    expect(shop.get('a')).to.equal("l''eau");
    expect(errors).to.have.length(1);
    expect(errors[0]).to.match(/^shop\.properties .*"a".*apostrophes="quote"/);
  });

  it('is not reported if they are meant', async () => {
    const meant = "a=a 12'' disk\nb=type '' here\nc={0,time,h 'o''clock'}";
    expect((await shopOf({ 'shop.properties': meant })).errors).to.eql([]);
    expect((await shopOf(FILES, { apostrophes: 'plain' })).errors).to.eql([]);
  });
});

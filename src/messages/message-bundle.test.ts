import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { MessageBundle } from './index.js';
import { shopOf } from './testing/files.js';

const { compose, tcompose, taint, qualify } = MessageBundle;
const SEEDED = { seed: 1, numRuns: 300 };

const FILES = {
  'global.properties': 'm.ok=OK\nm.title=Game',
  'shop.properties': `
    m.title=Shop
    m.echo={0}
    m.bought={0} bought {1}
    m.gems.0=no gems
    m.gems.1=a gem
    m.gems.n={0} gems
    x.broken=so {0`,
  'arms.properties': 'm.sword=a sword\nm.title=Arms\nm.echo={0}',
};

async function loaded() {
  const made = await shopOf(FILES);
  await made.manager.load('arms');
  return made;
}

describe('MessageBundle', () => {
  it('asks its parent for what it lacks', async () => {
    const { shop, errors } = await loaded();
    expect([shop.get('m.title'), shop.get('m.ok')]).to.eql(['Shop', 'OK']);
    expect([shop.exists('m.ok'), shop.exists('m.gems')]).to.eql([true, false]);
    expect([shop.getResourceString('m.echo'), shop.getResourceString('m.no', false)]).to.eql([
      '{0}',
      null,
    ]);
    expect(errors).to.eql([]);
  });

  it('lists keys and messages into an array or a Set', async () => {
    const { shop } = await loaded();
    expect(shop.getAllKeys('m.gems')).to.eql(['m.gems.0', 'm.gems.1', 'm.gems.n']);
    expect(shop.getAll('m.t', ['first'], true)).to.eql(['first', 'Shop', 'Game']);
    expect([...shop.getAllKeys('m.t', new Set(), true)]).to.eql(['m.title']);
    expect(shop.getAll('m.ok')).to.eql([]);
  });

  it('takes one array as the arguments', async () => {
    const { shop } = await loaded();
    expect(shop.get('m.bought', ['Ann', 'hats'])).to.equal('Ann bought hats');
    expect(tcompose('k', ['a', 'b'])).to.equal('k|~a|~b');
  });

  it('reports a missing key or a broken pattern once, and gives the fallback', async () => {
    const { shop, errors } = await loaded();
    for (let i = 0; i < 2; i++) {
      expect([shop.get('m.no'), shop.get('m.no', 'a', i)]).to.eql(['m.no', `m.no(a, ${i})`]);
      expect(shop.get('x.broken', i)).to.equal(`x.broken(${i})`);
    }
    expect(errors).to.have.length(2);
    expect(errors[0]).to.equal('The key "m.no" is missing from the bundle "shop" (en-US)');
    expect(errors[1]).to.match(/"x\.broken".*lacks a closing }/);
  });

  it('works without a manager, and sees its parent change', () => {
    const [parent, child] = [new MessageBundle(), new MessageBundle()];
    parent.init(null, 'parent', { hi: 'Hi {0}' });
    child.init(null, 'child', new Map([['own', 'Mine']]), parent);
    expect([child.get('own'), child.get('hi', 'Ann')]).to.eql(['Mine', 'Hi Ann']);
    parent.init(null, 'parent', { hi: 'Hello {0}' });
    expect(child.get('hi', 'Ann')).to.equal('Hello Ann');
    expect(`${child}`).to.contain('child');
    expect(() => parent.init(null, 'parent', {}, child)).to.throw('its own ancestor');
  });

  it('never throws, whatever the key and the arguments', async () => {
    const { shop } = await loaded();
    const piece = fc.constantFrom(
      'm.echo',
      'm.gems',
      'x.broken',
      '%arms:',
      '%..:',
      '%',
      '|',
      '\t',
      '\\',
      '!',
      '~',
      '1',
    );
    const any = fc.anything({ withBigInt: true, withDate: true, withNullPrototype: true });
    const key = fc.oneof(
      fc.array(piece).map((pieces) => pieces.join('')),
      any,
    );
    const property = fc.property(
      key,
      fc.array(fc.oneof(any, fc.constant(Symbol()))),
      (key, args) => {
        expect(shop.get(key, ...args)).to.be.a('string');
        expect(shop.xlate(key, ...args)).to.be.a('string');
      },
    );
    fc.assert(property, SEEDED);
  });
});

describe('plural keys', () => {
  async function forms(locale, endings, counts, base = '') {
    const own = endings.split(' ').map((ending) => `k.${ending}=${ending}`);
    const { shop } = await shopOf(
      { [`shop_${locale}.properties`]: own.join('\n'), 'shop.properties': base },
      { locale },
    );
    return counts.map((count) => shop.get('k', count)).join(' ');
  }

  it('have a suffix for whole numbers only', () => {
    const suffixes = [0, '1', 2, -1, 10n, 1.5, 'x', undefined].map((first) =>
      new MessageBundle().getSuffix([first]),
    );
    expect(suffixes).to.eql(['.0', '.1', '.n', '.n', '.n', '', '', '']);
  });

  it('follow Russian', async () => {
    expect(await forms('ru', 'one few many', [0, 1, 2, 5, 11, 21, '22', 112])).to.equal(
      'many one few many many one few many',
    );
  });

  it('follow Polish', async () => {
    expect(await forms('pl', 'one few many', [0, 1, 2, 5, 12, 21, 22])).to.equal(
      'many one few many many many few',
    );
  });

  it('follow Arabic', async () => {
    const chosen = await forms('ar', 'zero one two few many other', [0, 1, 2, 3, 11, 100, 103]);
    expect(chosen).to.equal('zero one two few many other few');
  });

  it('prefer the exact count, then the category, then .n', async () => {
    expect(await forms('ru', '0 1 one n', [0, 1, 21, 5])).to.equal('0 1 one n');
  });

  it("prefer a translation's category to the base file's exact count", async () => {
    expect(await forms('ru', 'one many', [0, 1, 2], 'k.0=none\nk.1=single\nk.n=several')).to.equal(
      'many one several',
    );
  });

  it('fall back to the bare key, then to .n', async () => {
    expect(await forms('de', 'n', [1, 2], 'k=bare')).to.equal('bare n');
    expect(await forms('de', 'n', [0, 1])).to.equal('n n');
  });
});

describe('compound keys', () => {
  it('are written as the Java library writes them', () => {
    expect(compose('k', 'a|b', 'c\\d', null, 3)).to.equal('k|a\\!b|c\\\\d||3');
    expect([tcompose('k', 'a|b', 3), taint(5), qualify('shop', 'k|~a:b')]).to.eql([
      'k|~a\\!b|~3',
      '~5',
      '%shop:k|~a:b',
    ]);
    expect([
      MessageBundle.getBundle('%shop:k|~a:b'),
      MessageBundle.getUnqualifiedKey('%shop:k|~a:b'),
    ]).to.eql(['shop', 'k|~a:b']);
  });

  it('refuse a bundle name that could not be read back', () => {
    expect(() => qualify('a:b', 'k')).to.throw('must not contain');
    expect(() => MessageBundle.getBundle('k')).to.throw('not a qualified key');
  });

  it('translate their arguments, each in its own bundle', async () => {
    const { shop, errors } = await loaded();
    expect(shop.xlate(compose('m.bought', taint('Ann'), qualify('arms', 'm.sword')))).to.equal(
      'Ann bought a sword',
    );
    expect(shop.xlate(compose('m.bought', 'm.title', compose('m.gems', 3)))).to.equal(
      'Shop bought 3 gems',
    );
    expect(shop.xlate(qualify('arms', compose('m.echo', 'm.title')))).to.equal('Arms');
    expect(shop.get('%arms:m.echo', 'm.title')).to.equal('m.title');
    expect(errors).to.eql([]);
  });

  it('let the first separator decide between tabs and bars', async () => {
    const { shop } = await loaded();
    expect(shop.xlate('m.bought\t~a|b\tm.gems|~1')).to.equal('a|b bought a gem');
    expect(shop.xlate('m.bought|~a\tb|m.ok')).to.equal('a\tb bought OK');
  });

  it('neither translate tainted text nor read it as a pattern', async () => {
    const { shop, reads } = await loaded();
    expect(shop.xlate(tcompose('m.bought', '{1} m.ok', '%secret:m.ok'))).to.equal(
      '{1} m.ok bought %secret:m.ok',
    );
    expect(shop.get('~m.echo {0}', 1)).to.equal('m.echo {0}');
    expect(reads.join()).not.to.contain('secret');
  });

  it('carry any text at any depth', async () => {
    const { shop, errors } = await loaded();
    const unit = fc.oneof(
      fc.constantFrom(..."|\\!~%:\t\n{0}'", 'm.ok'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    );
    // Each level doubles the backslashes, which bounds the depth that a string can hold.
    const levels = fc.array(fc.boolean(), { maxLength: 12, size: 'max' });
    const property = fc.property(fc.string({ unit }), levels, (text, levels) => {
      let key = tcompose('m.echo', text);
      for (const isQualified of levels)
        key = compose(isQualified ? qualify('arms', 'm.echo') : 'm.echo', key);
      expect(shop.xlate(key)).to.equal(text);
    });
    fc.assert(property, SEEDED);
    expect(errors).to.eql([]);
  });

  it('are refused beyond 32 levels', async () => {
    const { shop, errors } = await loaded();
    expect(shop.xlate(`${'%arms:'.repeat(32)}m.sword`)).to.equal('a sword');
    const deep = `${'%arms:'.repeat(33)}m.sword`;
    expect(shop.xlate(deep)).to.equal(deep);
    expect(errors.join()).to.contain('nested more than 32 deep');
  });

  it('lose only the argument whose bundle is refused', async () => {
    const { shop, errors } = await loaded();
    expect(shop.xlate('m.bought|~Ann|%../x:k')).to.equal('Ann bought %../x:k');
    expect(errors.join()).to.contain('"../x" is refused');
  });
});

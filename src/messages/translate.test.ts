import { expect } from '@open-wc/testing';
import { shopOf } from './testing/files.js';

const FILES = {
  'shop.properties': `
    %0\\ sold\\:\\ %1=Sold
    %d\\ left\\:.n={0} left
    Yes|No=Ja|Nein
    m.echo={0}
    m.gems.n={0} gems`,
  'arms.properties': 'm.sword=a sword',
};

describe('a key that exists', () => {
  it('is not taken for a qualified or a compound key', async () => {
    const { manager, shop, reads, errors } = await shopOf(FILES);
    const readsBefore = reads.length;
    await manager.loadFor('m.echo|%0 sold: %1');
    expect([shop.get('%0 sold: %1'), shop.xlate('m.echo|%0 sold: %1')]).to.eql(['Sold', 'Sold']);
    expect([shop.get('%d left:', 2), shop.xlate('%d left:|~2')]).to.eql(['2 left', '2 left']);
    expect(shop.xlate('Yes|No')).to.equal('Ja|Nein');
    expect([reads.length, ...errors]).to.eql([readsBefore]);
  });
});

describe('exists', () => {
  it('understands qualified and compound keys, and neither loads nor reports', async () => {
    const { manager, shop, reads, errors } = await shopOf(FILES);
    await manager.load('arms');
    const readsBefore = reads.length;
    const found = ['%arms:m.sword', '%arms:%shop:m.echo|m.no', 'm.echo\t~a', 'm.gems|~3', 'Yes|No'];
    const missing = ['%arms:m.echo', '%other:m.echo', '%../x:k', 'm.no|~a', 'm.gems|~a', '~m.echo'];
    expect([...found, ...missing].filter((key) => shop.exists(key))).to.eql(found);
    expect([reads.length, ...errors]).to.eql([readsBefore]);
  });
});

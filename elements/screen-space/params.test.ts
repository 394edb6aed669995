import { expect } from '@open-wc/testing';
import { NOW, screens, stackOf } from '../../test/helpers/page.js';
import { rejectionOf, warnedBy } from '../../test/helpers/reports.js';

const PAIRS = [
  ['id', 7],
  ['who', 'Ann & Bo'],
];
const READ = { id: '7', who: 'Ann & Bo' };

const formOf = (innerHTML) => Object.assign(document.createElement('form'), { innerHTML });

describe('params', () => {
  const forms = {
    'a Map': () => new Map(PAIRS),
    pairs: () => PAIRS,
    'an iterator': () => new Map(PAIRS).entries(),
    URLSearchParams: () => new URLSearchParams(PAIRS),
    'a FormData with an empty file field': () =>
      new FormData(
        formOf(
          '<input name="id" value="7"><input name="who" value="Ann &amp; Bo"><input type="file" name="photo">',
        ),
      ),
    'an object with null and undefined': () => ({ ...READ, a: null, b: undefined }),
    'a Map with null and undefined': () => new Map([...PAIRS, ['a', null], ['b', undefined]]),
  };
  for (const [name, make] of Object.entries(forms)) {
    it(`are read from ${name}, by every call`, async () => {
      const { space } = await screens();
      for (const [call, screen] of [
        ['restart', 'A'],
        ['add', 'B'],
        ['replace', 'C'],
        ['reset', 'B'],
      ]) {
        await space[call](screen, { params: make(), ...NOW });
        expect(space.current.params, call).to.eql(READ);
      }
      await space.restart('B', { params: 'id=1', ...NOW });
      await space.reset('B', { params: make(), ...NOW });
      expect(space.current.params).to.eql(READ);
    });
  }

  it("are read from another window's Map, and in a redirect", async () => {
    const { space, other } = await screens({ a: '<iframe id="other"></iframe>' });
    const params = new other.contentWindow.Map(PAIRS);
    space.addEventListener('screen-open', (event) => event.redirect('C', params), { once: true });
    await space.add('B', NOW);
    expect([stackOf(space), space.current.params]).to.eql(['AC', READ]);
  });

  it('keep what is falsy, and whatever has a string of its own', async () => {
    const { space, B } = await screens();
    const params = { a: 0, b: false, c: '', d: [1, 2], e: new URL('about:blank'), f: '\ud800' };
    await space.add('B', { params, ...NOW });
    expect(B.params).to.eql({ a: '0', b: 'false', c: '', d: '1,2', e: 'about:blank', f: '\ufffd' });
  });

  it('may be an empty dataset', async () => {
    const { space, B } = await screens();
    await space.add('B', { params: formOf('').dataset, ...NOW });
    expect([stackOf(space), B.params]).to.eql(['AB', {}]);
  });

  it('keep the last value of a repeated name, with a warning', async () => {
    const { space, B } = await screens();
    const params = new FormData(formOf('<input name="n" value="1"><input name="n" value="2">'));
    const warnings = await warnedBy(() => space.add('B', { params, ...NOW }));
    expect(warnings).to.eql(['params has "n" twice, and keeps only the last']);
    expect(B.params).to.eql({ n: '2' });
  });

  it('leave out a value that cannot be text, with a warning that names it', async () => {
    const { space, B } = await screens();
    const upload = new FormData(formOf('<input name="id" value="7">'));
    upload.append('photo', new File(['…'], 'me.png'));
    for (const [params, name, kind] of [
      [upload, 'photo', 'File'],
      [{ id: 7, user: { id: 8 } }, 'user', 'Object'],
      [{ id: 7, bare: Object.create(null) }, 'bare', 'Object'],
      [{ id: 7, users: [{ id: 8 }] }, 'users', 'Array'],
      [{ id: 7, done() {} }, 'done', 'Function'],
    ]) {
      const warnings = await warnedBy(() => space.add('B', { params, ...NOW }));
      expect([stackOf(space), B.params]).to.eql(['AB', { id: '7' }]);
      expect(warnings).to.eql([
        `params are text, so "${name}" is left out: it cannot be this ${kind}`,
      ]);
      await space.pop(B, NOW);
    }
  });

  it('that cannot be read are an error, which changes nothing', async () => {
    const { space, A } = await screens();
    await space.restart('A', { params: READ, ...NOW });
    for (const [params, words] of [
      [7, 'or pairs, not this Number'],
      [() => READ, 'or pairs, not this Function'],
      [Promise.resolve(READ), 'or pairs, not this Promise'],
      [new URL('about:blank?id=7'), 'or pairs, not this URL'],
      [['id', '7'], '[name, value] pairs, not this String'],
      [[['id', 7, 8]], '[name, value] pairs, not this Array'],
      [formOf('<input name="id">'), '[name, value] pairs, not this HTMLInputElement'],
    ]) {
      for (const call of ['add', 'ask', 'replace', 'reset']) {
        expect(await rejectionOf(space[call]('B', { params }))).to.contain(words);
      }
      expect(await rejectionOf(space.restart('A', { params }))).to.contain(words);
    }
    expect([stackOf(space), A.params]).to.eql(['A', READ]);
  });
});

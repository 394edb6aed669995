// Gives the message reader input that could fill the memory, each case in a process with a small
// heap: `node test/checks/message-limits.mjs`, after a build.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { MessageBundle, MessageManager } from '../../dist/src/messages/index.js';

const HEAP_MB = 256;
/** Only ends a case that would never end. */
const TIMEOUT_MS = 300_000;

const { compose, taint } = MessageBundle;
const list = (length, item) => Array.from({ length }, (_, index) => item(index));

async function open(file, content) {
  const errors = [];
  const manager = new MessageManager({
    locale: 'en',
    read: (name) => (name === file ? content : undefined),
    onError: (error) => errors.push(error.message),
  });
  await manager.load(file);
  return { bundle: manager.getBundle(file), errors };
}

/** Formats `count` different messages once each, and expects `shown` of each. */
async function formatEach(count, pattern, argument, shown) {
  const file = list(count, (index) => `k${index}=${pattern(index)}`).join('\n');
  const { bundle, errors } = await open('a.properties', file);
  for (let index = 0; index < count; index++) {
    assert.equal(bundle.get(`k${index}`, argument), shown(index));
  }
  assert.deepEqual(errors, []);
}

async function expectFallback(file, content, key, cause) {
  const { bundle, errors } = await open(file, content);
  assert.ok(bundle.xlate(key) === key, 'the key is not given back');
  assert.equal(errors.length, 1);
  assert.match(errors[0], cause);
}

/** Keys `k0` to `k30`, each of which refers twice to the next. */
const doubling = (last) =>
  JSON.stringify({
    ...Object.fromEntries(list(30, (index) => [`k${index}`, `$t(k${index + 1})`.repeat(2)])),
    k30: last,
  });

const TOO_LONG = /longer than the limit of 4,000,000 characters/;
const TOO_MANY_KEYS = /more than the limit of 1,000,000 keys/;
const ECHO = 'm.echo={0}{0}{0}{0}\nm.once={0}';

const CASES = {
  async 'a message composed in itself 12 deep falls back'() {
    let key = taint('0123456789');
    for (let level = 0; level < 12; level++) key = compose('m.echo', key);
    await expectFallback('a.properties', ECHO, key, TOO_LONG);
  },

  async 'many arguments that are each just under the limit fall back'() {
    let part = taint('0123456789');
    for (let level = 0; level < 9; level++) part = compose('m.echo', part);
    const key = compose('m.missing', Array(500).fill(part));
    await expectFallback('a.properties', ECHO, key, TOO_LONG);
  },

  'composing a key in itself 25 times throws a RangeError'() {
    const grow = () => list(25, String).reduce((key) => compose('k', key), 'k');
    assert.throws(grow, (error) => error instanceof RangeError && TOO_LONG.test(error.message));
  },

  async 'a compound key just under the limit is translated whole'() {
    const { bundle } = await open('a.properties', ECHO);
    const text = 'a|\\'.repeat(790_000);
    assert.ok(bundle.xlate(compose('m.once', taint(text))) === text);
  },

  async 'a compound key far over the limit falls back'() {
    await expectFallback('a.properties', ECHO, `m.once|${'\\!'.repeat(15e6)}`, TOO_LONG);
  },

  async 'references that double 30 times fall back'() {
    await expectFallback('a.json', doubling('x'.repeat(1000)), 'k0', TOO_LONG);
    await expectFallback('a.json', doubling(''), 'k0', /limit of 10,000 \$t\(\) references/);
  },

  async 'a 3 MB array of zeros is refused'() {
    const zeros = `[${'0,'.repeat(1_500_000)}0]`;
    await assert.rejects(open('a.json', zeros), TOO_MANY_KEYS);
    await assert.rejects(open('a.json', `{"a":${zeros}}`), TOO_MANY_KEYS);
  },

  async 'an array just under the limit loads'() {
    const { bundle } = await open('a.json', `{"a":[${'0,'.repeat(999_000)}7]}`);
    assert.equal(bundle.get('a.999000'), '7');
  },

  async '16 MB of empty objects, of brackets or of short keys is refused'() {
    await assert.rejects(open('a.json', `{"a":[${'{},'.repeat(5e6)}0]}`), TOO_MANY_KEYS);
    await assert.rejects(open('a.json', '['.repeat(8e6) + ']'.repeat(8e6)), /nested more than 32/);
    const chunks = list(3000, (high) =>
      list(1000, (low) => (high * 1000 + low).toString(36)).join('\n'),
    );
    await assert.rejects(open('a.properties', chunks.join('\n').slice(0, 16e6)), TOO_MANY_KEYS);
  },

  async 'a long key over many children is refused'() {
    const file = `{"${'k'.repeat(10_000)}":[${'0,'.repeat(100_000)}0]}`;
    await assert.rejects(open('a.json', file), /its keys is longer than the limit/);
  },

  '200,000 different patterns are formatted': () =>
    formatEach(
      200_000,
      (index) => `{0} has {0,number,integer} of ${index}`,
      2,
      (index) => `2 has 2 of ${index}`,
    ),

  '200,000 different ICU selectors are formatted': () =>
    formatEach(
      200_000,
      (index) => `{0,plural,=${index + 3}{no} other{# of ${index}}}`,
      2,
      (index) => `2 of ${index}`,
    ),

  '50,000 different number styles are formatted': () =>
    formatEach(
      50_000,
      (index) => `{0,number,0.0' of ${index}'}`,
      2,
      (index) => `2.0 of ${index}`,
    ),

  '20 patterns of the greatest length are formatted': () =>
    formatEach(
      20,
      (index) => '{0}'.repeat(83_000) + index,
      'a',
      (index) => 'a'.repeat(83_000) + index,
    ),

  async 'a pattern of 15 MB falls back'() {
    const { bundle, errors } = await open('a.properties', `k=${'{0}'.repeat(5e6)}`);
    assert.equal(bundle.get('k', 'a'), 'k(a)');
    assert.match(errors.join(), /longer than the limit of 250,000 characters/);
  },

  async 'broken JSON names its file and line'() {
    const file = `{\n${list(200_000, (index) => `"key ${index}": "text",\n`).join('')}"a" "b"}`;
    await assert.rejects(open('a.json', file), /a\.json is not valid JSON at line 200002: /);
  },
};

const [name] = process.argv.slice(2);
if (name) {
  await CASES[name]();
} else {
  const { check } = await import('./tally.mjs');
  for (const each of Object.keys(CASES)) {
    await check(each, () => {
      const args = [`--max-old-space-size=${HEAP_MB}`, fileURLToPath(import.meta.url), each];
      const { status, signal, stderr } = spawnSync(process.execPath, args, { timeout: TIMEOUT_MS });
      assert.ok(status === 0, `ended with ${signal ?? status}\n${String(stderr).slice(0, 1500)}`);
    });
  }
}

// Times Quaternion against gl-matrix and three.js, and weighs the garbage of the `result` and
// `Local` forms.
import { fileURLToPath } from 'node:url';
import { GCProfiler, getHeapStatistics } from 'node:v8';
import * as three from 'three';
import * as math from '../dist/src/math/index.js';
import { seededRandom } from './random.mjs';

/** Operands in a pass: enough to defeat branch prediction, few enough to stay in the cache. */
const COUNT = 512;
const PASSES_A_SAMPLE = 40;
const WARM_UP_ROUNDS = 100;
const ROUNDS = 501;
/** Ours over the fastest peer. */
const TIME_TARGET = 1.1;
/**
 * The worst form's garbage over that of one new Quaternion. One boxed number a call would be about
 * 0.13.
 */
const GARBAGE_TARGET = 0.01;

const random = seededRandom();
const many = (make) => Array.from({ length: COUNT }, make);
const rotation = () => new math.Quaternion().randomize(random).get([]);
const point = () => [random() - 0.5, random() - 0.5, random() - 0.5];
const numbers = {
  a: many(rotation),
  b: many(rotation),
  v: many(point),
  t: Float64Array.from(many(random)),
};

/**
 * Compiles a loop of its own for each statement, since a shared one would see every contender's
 * types and inline none. The statement finds each list's current item under the list's name.
 */
function compile(statement, lists, constants = {}) {
  const items = Object.keys(lists).filter((name) => new RegExp(`\\b${name}\\b`).test(statement));
  const source = `return () => {
    for (let i = 0; i < ${COUNT}; i++) {
      const ${items.map((name) => `${name} = ${name}List[i]`)};
      ${statement};
    }
  }`;
  const names = [...items.map((name) => `${name}List`), ...Object.keys(constants)];
  return new Function(...names, source)(
    ...items.map((name) => lists[name]),
    ...Object.values(constants),
  );
}

/**
 * Every result goes to an object of its own that is checked afterwards, so no work can be left out.
 */
function operands(quaternion, vector) {
  return {
    a: numbers.a.map(quaternion),
    b: numbers.b.map(quaternion),
    v: numbers.v.map(vector),
    t: numbers.t,
    q: numbers.b.map(quaternion),
    out: numbers.v.map(vector),
  };
}

const classOperands = ({ Quaternion, Vector3 }) =>
  operands(
    (values) => new Quaternion(...values),
    (values) => new Vector3(...values),
  );

/**
 * Each array type gets its own copy of gl-matrix's modules, which then see one type, as in an
 * application.
 */
async function glMatrix(Type) {
  const load = (file) => import(`${import.meta.resolve(`gl-matrix/esm/${file}`)}?${Type.name}`);
  const [{ multiply, slerp }, { transformQuat }] = await Promise.all([
    load('quat.js'),
    load('vec3.js'),
  ]);
  const make = (values) => Type.from(values);
  return {
    name: 'gl-matrix',
    lists: operands(make, make),
    constants: { multiply, slerp, transformQuat },
    multiply: 'multiply(q, a, b)',
    slerp: 'slerp(q, a, b, t)',
    rotate: 'transformQuat(out, v, a)',
  };
}

async function contenders() {
  return [
    {
      name: 'ours',
      lists: classOperands(math),
      multiply: 'a.mult(b, q)',
      slerp: 'a.slerp(b, t, q)',
      rotate: 'a.transform(v, out)',
    },
    {
      name: 'three',
      lists: classOperands(three),
      multiply: 'q.multiplyQuaternions(a, b)',
      slerp: 'q.slerpQuaternions(a, b, t)',
      rotate: 'out.copy(v).applyQuaternion(a)',
    },
    ...(await Promise.all([Float32Array, Float64Array, Array].map(glMatrix))),
  ];
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const components = (value) =>
  'x' in value ? [value.x, value.y, value.z, value.w ?? 0] : [...value];

function checkAgreement(job, all) {
  const results = all.map(({ lists }) => (job === 'rotate' ? lists.out : lists.q).map(components));
  results.forEach((list, index) => {
    const agrees = list.every((result, i) =>
      result.every((value, j) => Math.abs(value - results[0][i][j]) < 1e-3),
    );
    if (!agrees) throw new Error(`${all[index].name} disagrees with us on ${job}`);
  });
}

function time(work, job, all) {
  const runs = all.map((each) => ({
    name: each.name,
    pass: compile(each[job], each.lists, each.constants),
    ns: [],
  }));
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (let turn = 0; turn < runs.length; turn++) {
      // Who goes first rotates, so that drift in the machine's speed falls on all alike.
      const { pass, ns } = runs.at((round + turn) % runs.length);
      const start = performance.now();
      for (let i = 0; i < PASSES_A_SAMPLE; i++) pass();
      if (round >= 0) ns.push(((performance.now() - start) * 1e6) / (PASSES_A_SAMPLE * COUNT));
    }
  }
  checkAgreement(job, all);
  // A library that ran in several set-ups counts with its fastest.
  const best = {};
  for (const { name, ns } of runs) best[name] = Math.min(best[name] ?? Infinity, median(ns));
  const { ours, ...peers } = best;
  return {
    work,
    ours,
    peers,
    unit: 'ns',
    ratio: ours / Math.min(...Object.values(peers)),
    target: TIME_TARGET,
  };
}

const GARBAGE_FREE = [
  'a.mult(b, q)',
  'q.set(a).multLocal(b)',
  'a.slerp(b, t, q)',
  'q.set(a).slerpLocal(b, t)',
  'a.invert(q).invertLocal()',
  'a.normalize(q).normalizeLocal()',
  'a.integrate(v, t, q)',
  'q.integrateLocal(v, t)',
  'a.transform(v, out)',
  'a.transformLocal(out)',
  'a.transformUnitX(out)',
  'a.transformUnitY(out)',
  'a.transformUnitZ(out)',
  'a.transformAndAdd(v, v, out)',
  'a.transformScaleAndAdd(v, t, v, out)',
  'a.toAngles(out)',
  'q.fromAngles(v)',
  'q.fromAngleAxis(t, v)',
  'q.fromVectors(v, out)',
  'v.cross(out, out).normalizeLocal()',
  'v.normalize(out).crossLocal(v)',
  'p.subtract(p, corner).subtractLocal(p)',
  'm.mult(m, n)',
  'm.invert(n).multLocal(m)',
  'n.invertLocal()',
  'm.transformPoint(p, corner)',
  'm.transformVector(p, corner)',
  'r.add(s, box)',
  'r.add(p, box)',
  'box.set(r).addLocal(s)',
  'r.intersect(s, box)',
  'box.set(r).intersectLocal(s)',
  'r.expand(t, t, box)',
  'box.set(r).expandLocal(t, t)',
  'r.transform(m, box)',
  'box.set(r).transformLocal(m)',
  'r.getCenter(corner)',
  'r.getVertex(i & 3, corner)',
  'r.getIntersection(ray, corner)',
];

/** Bytes allocated a call, collected ones included. The median try runs optimised code. */
function garbageOf(pass) {
  const tries = Array.from({ length: 12 }, () => {
    const profiler = new GCProfiler();
    profiler.start();
    let bytes = -getHeapStatistics().used_heap_size;
    for (let i = 0; i < PASSES_A_SAMPLE * 5; i++) pass();
    bytes += getHeapStatistics().used_heap_size;
    for (const { beforeGC, afterGC } of profiler.stop().statistics) {
      bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
    }
    return bytes / (PASSES_A_SAMPLE * 5 * COUNT);
  });
  return median(tries);
}

/**
 * A frozen constant has a hidden class of its own, which a method that has met one must allow for
 * from then on.
 */
function meetConstants() {
  const { IDENTITY } = math.Quaternion;
  const { UNIT_X } = math.Vector3;
  const { ZERO, EMPTY } = math.Rect;
  for (let i = 0; i < COUNT; i++) {
    IDENTITY.mult(IDENTITY).slerp(IDENTITY, random()).integrate(UNIT_X, random()).transform(UNIT_X);
    IDENTITY.slerp(new math.Quaternion(IDENTITY).fromAngleAxis(random(), UNIT_X), random());
    IDENTITY.transform(UNIT_X.cross(UNIT_X));
    EMPTY.add(ZERO).intersect(ZERO).add(EMPTY);
    ZERO.expand(random(), random());
  }
}

function garbage() {
  meetConstants();
  const vector = () => new math.Vector2(random() - 0.5, random() - 0.5);
  const rect = () => new math.Rect().fromPoints(vector(), vector());
  const transform = () => new math.Transform2D(...point(), ...point());
  const lists = {
    ...classOperands(math),
    p: many(vector),
    corner: many(vector),
    r: many(rect),
    s: many(rect),
    box: many(rect),
    m: many(transform),
    n: many(transform),
    ray: many(() => new math.Ray2D(vector(), vector())),
  };
  const forms = GARBAGE_FREE.map((statement) => garbageOf(compile(statement, lists)));
  const ours = Math.max(...forms);
  // The control shows that the scale registers garbage at all.
  const control = garbageOf(compile('kept[i] = a.mult(b)', lists, { kept: many(() => null) }));
  return {
    work: `Garbage of the worst of ${forms.length} result and Local calls`,
    ours,
    peers: { 'a new Quaternion': control },
    unit: 'bytes',
    ratio: ours / control,
    target: GARBAGE_TARGET,
  };
}

export default async function run() {
  const all = await contenders();
  return [
    time('Multiply two quaternions', 'multiply', all),
    time('Slerp', 'slerp', all),
    time('Rotate a vector', 'rotate', all),
    garbage(),
  ];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const { work, ours, peers, unit, ratio, target } of await run()) {
    const figures = Object.entries({ ours, ...peers }).map(
      ([name, value]) => `${name} ${value.toFixed(2)} ${unit}`,
    );
    console.log(`${work}: ${figures.join(', ')}; ratio ${ratio.toFixed(3)}, at most ${target}`);
  }
}

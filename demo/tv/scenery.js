// Draws a film's picture: a sun and four outlines of land. styles/tv.css colours them.

const WIDTH = 320;
const HEIGHT = 180;
/** The heights on which the outlines stand, from far to near. */
const GROUNDS = [118, 134, 150, 168];

/** Numbers in a range, always the same ones for the same text. */
function randomFor(text) {
  let state = [...text].reduce((sum, letter) => Math.imul(sum, 31) + letter.charCodeAt(0), 7);
  return (low, high) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return low + ((high - low) * state) / 2 ** 32;
  };
}

/** Each gives the next piece of an outline, which ends as high as it began, and its width. */
const PIECES = {
  peaks(random, depth) {
    const rise = random(22, 58) / (1 + depth * 0.45);
    const width = rise * random(2, 3);
    const slopes = [
      [0.22, -0.5],
      [0.07, 0.04],
      [0.19, -0.54],
      [0.16, 0.42],
      [0.08, -0.05],
      [0.28, 0.63],
    ];
    return { width, path: `l${slopes.map(([x, y]) => `${x * width} ${y * rise}`)}` };
  },
  sea(random, depth) {
    const width = random(24, 34) * (1 + depth * 0.5);
    return { width, path: `q${width / 2} ${depth * 4} ${width} 0` };
  },
  dunes(random) {
    const half = random(70, 130);
    const rise = random(10, 26);
    const slope = (y) => `c${half * 0.5} 0 ${half * 0.6} ${y} ${half} ${y}`;
    return { width: half * 2, path: slope(-rise) + slope(rise) };
  },
  forest(random, depth) {
    const step = random(1.2, 2.6) * (1 + depth * 0.4);
    const up = `l${step} ${-step * 2.4}h${-step / 2}`.repeat(3);
    const down = `h${-step / 2}l${step} ${step * 2.4}`.repeat(3);
    return { width: step * 5, path: `${up}l${step} ${-step * 3} ${step} ${step * 3}${down}` };
  },
  city(random, depth) {
    const width = random(8, 18) + depth * 3;
    const rise = random(6, 52 - depth * 8);
    return {
      width: width + 2,
      path: `v${-rise}h${width * 0.3}v-3h${width * 0.4}v3h${width * 0.3}v${rise}h2`,
    };
  },
};

function outline(land, depth, random) {
  let x = random(-60, 0);
  let path = `M${x} ${HEIGHT}V${GROUNDS[depth]}`;
  while (x < WIDTH) {
    const piece = PIECES[land](random, depth);
    path += piece.path;
    x += piece.width;
  }
  return `${path}V${HEIGHT}z`;
}

/** The sun's light on water: streaks that widen toward the viewer. */
function glitter(x, random) {
  let path = '';
  for (let y = GROUNDS[0] + 1; y < HEIGHT - 14; y += random(2.5, 5)) {
    const width = random(8, 20) + (y - GROUNDS[0]) * random(0, 1);
    path += `M${x - width / 2 + random(-5, 5)} ${y}q${width / 2} -1.2 ${width} 0q${-width / 2} 1.2 ${-width} 0`;
  }
  return path;
}

function shape(tag, attributes) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

export function drawScenery(box, { id, land, light }) {
  const random = randomFor(id);
  const sun = { cx: random(170, 260), cy: land === 'peaks' ? random(62, 76) : random(70, 104) };
  const radius = random(13, 20);
  const picture = shape('svg', {
    viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
    preserveAspectRatio: 'xMidYMid slice',
    'aria-hidden': true,
  });
  picture.append(
    shape('circle', { ...sun, r: radius * 2.6, fill: 'var(--sun)', opacity: 0.08 }),
    shape('circle', { ...sun, r: radius * 1.7, fill: 'var(--sun)', opacity: 0.14 }),
    shape('circle', { ...sun, r: radius, fill: 'var(--sun)' }),
  );
  for (const depth of GROUNDS.keys()) {
    const d = outline(land, depth, random);
    // The nearer the land, the more of the near colour covers the far.
    picture.append(
      shape('path', { d, fill: 'var(--far)' }),
      shape('path', { d, fill: 'var(--near)', opacity: depth / (GROUNDS.length - 1) }),
    );
  }
  if (land === 'sea') {
    picture.append(shape('path', { d: glitter(sun.cx, random), fill: 'var(--sun)', opacity: 0.7 }));
  }
  box.dataset.light = light;
  box.append(picture);
}

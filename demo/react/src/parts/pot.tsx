import { useId } from 'react';
import { GLAZES, type Product } from '../catalog';

const CLAY = '#e9d3b4';

/** Each stands on y = 84. `rim` is its opening's height and half its width. */
const SHAPES = {
  bottle: {
    body: 'M43 14h14c-6 24 15 27 15 47 0 12-6 19-10 23H38c-4-4-10-11-10-23 0-20 21-23 15-47z',
    rim: [14, 7],
    handle: '',
  },
  moon: { body: 'M39 25h22l-1 5c28 9 24 45 2 54H38c-22-9-26-45 2-54z', rim: [25, 11], handle: '' },
  mug: {
    body: 'M30 35h40v43q0 6-6 6H36q-6 0-6-6z',
    rim: [35, 20],
    handle: 'M69 45c19-3 19 27 0 26',
  },
  cup: {
    body: 'M25 46h50c1 20-5 31-14 35v3H39v-3c-9-4-15-15-14-35z',
    rim: [46, 25],
    handle: 'M73 53c17-3 15 20-5 19',
  },
  bowl: {
    body: 'M14 49h72c-1 17-11 27-23 31v4H37v-4c-12-4-22-14-23-31z',
    rim: [49, 36],
    handle: '',
  },
  jug: {
    body: 'M29 20l35 1c-5 19 7 25 7 43 0 10-3 16-7 20H36c-4-4-7-10-7-20 0-16 15-28 0-44z',
    rim: [20.5, 14],
    handle: 'M62 30c25-4 24 26 7 32',
  },
} as const;

export function Pot({ shape, glaze }: Pick<Product, 'shape' | 'glaze'>) {
  const id = useId();
  const { body, rim, handle } = SHAPES[shape];
  const { color } = GLAZES[glaze];
  return (
    <svg className="pot" viewBox="0 0 100 100" aria-hidden="true">
      <clipPath id={`${id}-body`}>
        <path d={body} />
      </clipPath>
      <linearGradient id={`${id}-light`}>
        <stop offset="0" stopColor="#fff" stopOpacity="0.05" />
        <stop offset="0.25" stopColor="#fff" stopOpacity="0.28" />
        <stop offset="0.55" stopColor="#888" stopOpacity="0" />
        <stop offset="1" stopOpacity="0.28" />
      </linearGradient>
      <ellipse cx="54" cy="84" rx="27" ry="2.6" opacity="0.13" />
      {handle && <path d={handle} fill="none" stroke={color} strokeWidth="5" />}
      <path d={body} fill={CLAY} />
      <path
        d="M0 0h100v70q-14 8-27 2t-24 1-24 0T0 71z"
        fill={color}
        clipPath={`url(#${id}-body)`}
      />
      <path d={body} fill={`url(#${id}-light)`} />
      <ellipse cx="50" cy={rim[0]} rx={rim[1]} ry={rim[1] / 7 + 0.6} fill={color} />
      <ellipse cx="50" cy={rim[0]} rx={rim[1] - 1.6} ry={rim[1] / 7 - 0.3} opacity="0.45" />
    </svg>
  );
}

/** A product on its backdrop. */
export function Picture({ product }: { product: Product }) {
  const background = GLAZES[product.glaze].backdrop;
  return (
    <div className="picture" style={{ background }}>
      <Pot {...product} />
    </div>
  );
}

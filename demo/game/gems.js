// The shop's stock. The gem in use is the ball, and sets the paddle's width, the lives and what a
// caught coin is worth.
import { facesOf, ring, tip } from './solid.js';

const CUTS = {
  quartz: [tip(-1), ...ring(5, 0.894, -0.447), ...ring(5, 0.894, 0.447, 0.5), tip(1)],
  ruby: [...ring(8, 0.56, -0.62, 0.5), ...ring(8, 0.96, -0.24), tip(0.9)],
  emerald: [
    ...ring(4, 0.46, -0.88),
    ...ring(4, 0.78, -0.58),
    ...ring(4, 0.78, 0.58),
    ...ring(4, 0.46, 0.88),
  ],
  amber: [...ring(6, 0.52, -0.8), ...ring(6, 0.98, 0, 0.5), ...ring(6, 0.52, 0.8)],
  amethyst: [tip(-1), ...ring(6, 0.54, -0.48), ...ring(6, 0.54, 0.48), tip(1)],
  sapphire: [tip(-1), ...ring(4, 0.92, 0), tip(1)],
  topaz: [tip(-1), ...ring(7, 0.62, 0, 0.5), ...ring(7, 0.72, 0.5), ...ring(7, 0.36, 0.9, 0.5)],
  diamond: [
    ...ring(10, 0.52, -0.66),
    ...ring(10, 0.82, -0.48, 0.5),
    ...ring(10, 0.97, -0.22),
    ...ring(10, 0.56, 0.32, 0.5),
    tip(0.86),
  ],
};

export const GEMS = [
  { id: 'quartz', hue: 322, price: 0, paddle: 1, lives: 3, luck: 1 },
  { id: 'ruby', hue: 350, price: 60, paddle: 1, lives: 4, luck: 1 },
  { id: 'emerald', hue: 152, price: 80, paddle: 1.25, lives: 3, luck: 1 },
  { id: 'amber', hue: 26, price: 120, paddle: 1, lives: 3, luck: 3 },
  { id: 'amethyst', hue: 272, price: 200, paddle: 1.25, lives: 4, luck: 2 },
  { id: 'sapphire', hue: 220, price: 280, paddle: 1.5, lives: 4, luck: 2 },
  { id: 'topaz', hue: 44, price: 400, paddle: 0.8, lives: 3, luck: 8 },
  { id: 'diamond', hue: 190, price: 750, paddle: 1.5, lives: 5, luck: 5 },
].map((gem) => ({ ...gem, faces: facesOf(CUTS[gem.id]) }));

export const gemOf = (id) => GEMS.find((gem) => gem.id === id) ?? GEMS[0];

// Each level is the left half of its wall, with the middle column: `o` is a crystal, `#` takes two
// hits, `*` explodes.
const { Rect } = globalThis.screenSpace;

export const WORLDS = [
  {
    id: 'dunes',
    hue: 318,
    walls: [
      '..ooo .oo*o ***** .oooo',
      '.oo.. oooo. oo*oo .ooo* ..ooo ...oo ....o',
      '....o ...oo ..oo* .oooo oo*oo',
      'o.o.o o.o.o *.*.* o.o.o o.o.o',
      '..o.. ...o. ..ooo .o*oo ooooo o.ooo o.o..',
      'o...o oo.oo ooooo o*oo* ooooo #####',
    ],
  },
  {
    id: 'glacier',
    hue: 165,
    walls: [
      '....o ...o* ..o.o .o*oo ..o.o ...o* ....o',
      'ooooo *ooo* ooooo #.#.# #...#',
      '..### .#ooo #oo*o .#ooo ..###',
      'o.o.o .*.o. o.o.* .o.o. #.#.# .o.*.',
      '#.... o#... *o#.. oo*#. oooo# o*ooo',
      '#.#.# ##### #o*oo #oooo #o*o. ####.',
    ],
  },
  {
    id: 'nebula',
    hue: 240,
    walls: [
      '...oo ..o*o ..ooo ##### ..ooo ...o*',
      '*o... oo#.. .#oo. ..o*# .#oo. oo#.. *o...',
      '....# ...#o ...#* ...#o ..##o .#*## .#..*',
      '##### o*ooo ..... ##### ooo*o ..... #.#.#',
      '.#### #oooo #*#oo #ooo* .#ooo ..#.# ..#.#',
      '##### #***o #o### #o#o* #o### #oooo #####',
    ],
  },
];

export const LEVELS = WORLDS.flatMap((world) =>
  world.walls.map((wall) => ({ world, rows: wall.split(' ') })),
).map((level, index) => ({ ...level, number: index + 1 }));

export const BRICK = { width: 38, height: 24 };
const MARGIN = 9;
const HUE_PER_ROW = 13;

/** A fresh wall, with its first row at `top`. */
export function bricksOf({ world, rows }, top) {
  return rows.flatMap((half, row) =>
    [...half, ...[...half].reverse().slice(1)].flatMap((mark, column) => {
      const bounds = Rect.fromDOMRect({
        x: MARGIN + column * BRICK.width,
        y: top + row * BRICK.height,
        ...BRICK,
      });
      return mark === '.'
        ? []
        : {
            bounds,
            hue: world.hue + row * HUE_PER_ROW,
            hits: mark === '#' ? 2 : 1,
            isSpark: mark === '*',
          };
    }),
  );
}

// The catalogue. Each film is invented: its title, the light that it is drawn in, and its blurb.

const SHELVES = [
  {
    name: 'High places',
    land: 'peaks',
    films: [
      [
        'The Long Ascent',
        'dusk',
        'One ridge, from the last warm light on its summit to the first star above it.',
      ],
      ['Thin Air', 'noon', 'A cloudless day above the tree line, where only the shadows travel.'],
      ['North Face', 'night', 'The moon crosses a wall of ice that the sun never reaches.'],
      ['First Light', 'dawn', 'Morning comes down the range, one summit at a time.'],
      ['The Green Hour', 'aurora', 'A winter sky begins to glow, and the snow glows with it.'],
      [
        'Copper Pass',
        'ember',
        'The old road over the mountains, on the hottest evening of the year.',
      ],
      ['Cloud Line', 'mist', 'The valleys fill with fog until the peaks are islands.'],
      ['Violet Range', 'twilight', 'The half hour after sunset, in which the rock turns purple.'],
      ['Snowmelt', 'gold', 'Spring arrives at three thousand metres, drop by drop.'],
    ],
  },
  {
    name: 'Open water',
    land: 'sea',
    films: [
      ['Slack Tide', 'dawn', 'The sea holds its breath between the ebb and the flood.'],
      ['Night Ferry', 'night', 'The whole crossing, seen from the rail of the upper deck.'],
      ['Trade Wind', 'noon', 'A steady breeze, a long swell, and no land for a week.'],
      ['Red Sky', 'ember', 'The evening that every sailor hopes for.'],
      ['Cold Current', 'aurora', 'Far to the north, the water carries the colours of the sky.'],
      ['The Sound', 'twilight', 'A narrow strait, as its lighthouses wake.'],
      ['Sea Fret', 'mist', 'The horizon goes missing, and is found again by noon.'],
    ],
  },
  {
    name: 'Deserts',
    land: 'dunes',
    films: [
      ['Singing Sand', 'gold', 'When the wind is right, the great dune hums one low note.'],
      ['Dry Season', 'ember', 'The two hundredth day without rain comes to its end.'],
      ['Star Road', 'twilight', 'The desert cools, and the old way across it shows overhead.'],
    ],
  },
  {
    name: 'Deep woods',
    land: 'forest',
    films: [
      ['Old Growth', 'mist', 'A morning among trees that were tall five centuries ago.'],
      ['Owl Light', 'twilight', 'The day shift leaves the forest, and the night shift comes on.'],
      ['Resin', 'gold', 'A warm afternoon in the pines, with nothing to do.'],
      ['Taiga', 'aurora', 'The longest forest on earth, on its longest night.'],
      ['The Clearing', 'dawn', 'Wait quietly enough, and something steps out.'],
      ['Fire Watch', 'dusk', 'The view from the tower, on an evening with no smoke in it.'],
    ],
  },
  {
    name: 'City lights',
    land: 'city',
    films: [
      ['Last Tram', 'night', 'The windows go dark along the line, one stop after another.'],
      ['Rooftops', 'dusk', 'The city from its own top floor, as the heat leaves the streets.'],
      ['Early Shift', 'dawn', 'The hour that belongs to bakeries and pigeons.'],
      ['Neon Rain', 'twilight', 'Every sign in town, twice over.'],
      ['Heatwave', 'ember', 'Nobody sleeps, and every window is open.'],
    ],
  },
];

export const FILMS = SHELVES.flatMap(({ name, land, films }) =>
  films.map(([title, light, blurb]) => ({
    id: title.toLowerCase().replace(/ /g, '-'),
    shelf: name,
    minutes: 20 + ((blurb.length * 7) % 70),
    title,
    blurb,
    land,
    light,
  })),
);

export const SHELF_NAMES = SHELVES.map(({ name }) => name);

/** Anyone can type a URL, so an unknown id gives the first film. */
export const filmOf = (id) => FILMS.find((film) => film.id === id) ?? FILMS[0];

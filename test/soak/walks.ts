const asked = await (await fetch('/walks.json')).json();

function forSeeds(name, play, count, { index = 0, of = 1 } = {}) {
  for (let seed = asked.firstSeed + index; seed < asked.firstSeed + count; seed += of) {
    it(`${name}, from seed ${seed}`, function () {
      return play.call(this, seed);
    });
  }
}

/** As `it`, once for each seed that the run was asked for. */
export const walks = (name, walk) => forSeeds(name, walk, asked.count);

/** The same for the short sequences of keys, of which this window plays its share. */
export const sequences = (name, play) => forSeeds(name, play, asked.sequences, window.share);

const { firstSeed, count } = await (await fetch('/walks.json')).json();

/** As `it`, once for each seed that the run was asked for. */
export function walks(name, walk) {
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    it(`${name}, from seed ${seed}`, function () {
      return walk.call(this, seed);
    });
  }
}

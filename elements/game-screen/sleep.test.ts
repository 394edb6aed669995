import { expect } from '@open-wc/testing';
import { frame, isSeen, NOW, placeOf, screens, until } from '../../test/helpers/page.js';

const ROW = '<div id="row" style="height:50px">Row</div>';

async function putToSleep(space) {
  for (const name of 'BC') await space.add(name, NOW);
  // Resize observers have had their turn only after a whole frame.
  await frame();
  await frame();
}

describe('content that stays in a sleeping screen', () => {
  const contents = { alone: ROW, 'beside a template': `${ROW}<template>Stamped</template>` };
  for (const [where, a] of Object.entries(contents)) {
    it(`is unseen, and keeps its size for a resize observer, ${where}`, async () => {
      const { space, A, row } = await screens({ a });
      const heights = [];
      new ResizeObserver(([{ contentRect }]) => heights.push(contentRect.height)).observe(row);
      await until(() => heights.length);
      await putToSleep(space);
      expect([A.awake, isSeen(row)]).to.eql([false, false]);
      await space.popTo('A');
      row.style.height = '60px';
      await until(() => heights.includes(60));
      expect(heights).to.eql([50, 60]);
    });
  }

  it('has no box once its screen is closed', async () => {
    const { space, row } = await screens({ a: ROW });
    await putToSleep(space);
    await space.reset('C', NOW);
    expect(placeOf(row).height).to.equal(0);
  });
});

import { NOW, page, until } from '../../../test/helpers/page.js';

const titleIs = (title) => until(() => document.title === title, `the title is ${title}`);

describe('page-title', () => {
  it("follows the top screen, and gives the page's own back", async () => {
    document.title = 'Own';
    const { space, B } = await page(`<screen-space style="height:300px">
      <game-screen name="A"></game-screen>
      <game-screen name="B" page-title="<b>Shop</b>"></game-screen>
      <game-screen name="C"></game-screen>
      <game-screen name="O" overlay></game-screen>
    </screen-space>`);
    await space.add('B', NOW);
    await titleIs('<b>Shop</b>');
    await space.add('C', NOW);
    await titleIs('Own');
    await space.replace('O', NOW);
    await titleIs('<b>Shop</b>');
    B.pageTitle = 'Hats';
    await titleIs('Hats');
    space.remove();
    await titleIs('Own');
  });
});

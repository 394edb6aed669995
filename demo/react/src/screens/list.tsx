import { useMessages, useScreen } from 'screen-space/react';
import { KINDS, PRODUCTS, sorted, SORTS } from '../catalog';
import { Cards } from '../parts/cards';
import { Icon } from '../parts/icon';
import { Page } from '../parts/page';

/** Its filter is its params, and so is in the URL: `/products?kind=mug&sort=cheap`. */
export function List({ askForSort }: { askForSort(sort: string): Promise<unknown> }) {
  const { t } = useMessages();
  const { params, setParams } = useScreen();
  // Anyone can type a URL, so an unknown value counts as none.
  const kind = KINDS.find((known) => known === params.kind);
  const sort = SORTS.find((known) => known === params.sort) ?? 'new';
  const products = PRODUCTS.filter((product) => !kind || product.kind === kind);

  async function chooseSort() {
    const answer = await askForSort(sort);
    if (typeof answer === 'string') setParams({ ...params, sort: answer });
  }

  return (
    <Page title={t('tab.shop')}>
      <div className="chips">
        {[undefined, ...KINDS].map((each) => (
          <button
            key={each ?? 'all'}
            aria-pressed={each === kind}
            onClick={() => setParams({ ...params, kind: each })}
          >
            {t(`kind.${each ?? 'all'}`)}
          </button>
        ))}
      </div>
      <div className="spread">
        <span className="quiet" role="status">
          {t('list.count', products.length)}
        </span>
        <button className="link" onClick={chooseSort}>
          <Icon name="sort" />
          {t(`sort.${sort}`)}
        </button>
      </div>
      <Cards products={sorted(products, sort)} />
    </Page>
  );
}

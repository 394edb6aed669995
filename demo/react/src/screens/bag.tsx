import { useMessages } from 'screen-space/react';
import { contentsOf } from '../catalog';
import { Notice } from '../parts/notice';
import { Page } from '../parts/page';
import { Picture } from '../parts/pot';
import { Price } from '../parts/price';
import { addToBag, useSession } from '../session';

export function Bag() {
  const { t } = useMessages();
  const { lines, total } = contentsOf(useSession().bag);
  return (
    <Page title={t('tab.bag')} isNarrow>
      {lines.map(({ product, count }) => (
        <div key={product.id} className="line">
          <a href={`/product/${product.id}`}>
            <Picture product={product} />
            <span>
              <b>{product.name}</b>
              <Price euros={product.euros} />
            </span>
          </a>
          <button
            className="round"
            aria-label={t('bag.fewer', product.name)}
            onClick={() => addToBag(product.id, -1)}
          >
            −
          </button>
          <output>{count}</output>
          <button
            className="round"
            aria-label={t('bag.more', product.name)}
            onClick={() => addToBag(product.id, 1)}
          >
            +
          </button>
        </div>
      ))}
      {lines.length ? (
        <a className="button" href="/checkout">
          {t('checkout.title')} · <Price euros={total} />
        </a>
      ) : (
        <Notice shape="bowl" glaze="honey" title={t('bag.empty')} />
      )}
    </Page>
  );
}

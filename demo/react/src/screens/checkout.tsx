import { useState } from 'react';
import { useMessages } from 'screen-space/react';
import { contentsOf } from '../catalog';
import { Notice } from '../parts/notice';
import { Page } from '../parts/page';
import { Price } from '../parts/price';
import { updateSession, useSession } from '../session';

/** Its code is fetched when it first opens. */
export default function Checkout() {
  const { t } = useMessages();
  const { bag, email } = useSession();
  const [isOrdered, setIsOrdered] = useState(false);
  const { lines, total } = contentsOf(bag);

  function order() {
    setIsOrdered(true);
    updateSession({ bag: {} });
  }

  if (!lines.length) {
    const title = t(isOrdered ? 'checkout.thanks' : 'bag.empty');
    return (
      <Page title={t('checkout.title')} hasBack isNarrow>
        <Notice shape="bottle" glaze="moss" title={title} hint={t('checkout.demo')} />
      </Page>
    );
  }
  return (
    <Page title={t('checkout.title')} hasBack isNarrow>
      <div className="rows">
        {lines.map(({ product, count }) => (
          <div key={product.id}>
            {count} × {product.name}
            <Price euros={count * product.euros} />
          </div>
        ))}
        <b>
          {t('bag.total')}
          <Price euros={total} />
        </b>
      </div>
      <p className="quiet">{t('checkout.receipt', email)}</p>
      <button className="button" onClick={order}>
        {t('checkout.order')}
      </button>
    </Page>
  );
}

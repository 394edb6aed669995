import { useMessages, useScreen } from 'screen-space/react';
import { PRODUCTS, relatedTo } from '../catalog';
import { Cards } from '../parts/cards';
import { Icon } from '../parts/icon';
import { Page } from '../parts/page';
import { Picture } from '../parts/pot';
import { Price } from '../parts/price';
import { addToBag, useSession } from '../session';
import { NotFound } from './not-found';

export function Product() {
  const { t } = useMessages();
  const { params } = useScreen();
  const { bag } = useSession();
  const product = PRODUCTS.find(({ id }) => id === params.id);
  if (!product) return <NotFound />;

  const count = bag[product.id];
  return (
    <Page title={product.name} hasBack>
      <section className="product">
        <Picture product={product} />
        <div className="content">
          <Price euros={product.euros} />
          <p className="quiet">{t(`about.${product.kind}`)}</p>
          <button className="button" onClick={() => addToBag(product.id, 1)}>
            {t('product.add')}
          </button>
          <div className="rows">
            {!!count && (
              <a href="/bag">
                {t('product.inBag', count)}
                <Icon name="next" />
              </a>
            )}
            <a href="/care">
              {t('care.title')}
              <Icon name="next" />
            </a>
          </div>
        </div>
      </section>
      <h2>{t('product.related')}</h2>
      <Cards products={relatedTo(product).slice(0, 4)} />
    </Page>
  );
}

import { useMessages } from 'screen-space/react';
import { KINDS, PRODUCTS } from '../catalog';
import { Cards } from '../parts/cards';
import { Page } from '../parts/page';
import { Pot } from '../parts/pot';

export function Home() {
  const { t } = useMessages();
  return (
    <Page title="Kiln">
      <section className="hero">
        <div>
          <h2>{t('home.title')}</h2>
          <a className="button" href="/products">
            {t('home.browse')}
          </a>
        </div>
        <div className="shelf">
          <Pot shape="jug" glaze="honey" />
          <Pot shape="bottle" glaze="ember" />
          <Pot shape="bowl" glaze="tide" />
        </div>
      </section>
      <nav className="kinds" aria-label={t('home.kinds')}>
        {KINDS.map((kind) => (
          <a key={kind} href={`/products?kind=${kind}`}>
            <Pot {...PRODUCTS.find((product) => product.kind === kind)!} />
            {t(`kind.${kind}`)}
          </a>
        ))}
      </nav>
      <h2>{t('home.new')}</h2>
      <Cards products={PRODUCTS.slice(0, 4)} />
    </Page>
  );
}

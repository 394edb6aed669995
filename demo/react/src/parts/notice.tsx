import { useMessages } from 'screen-space/react';
import type { Product } from '../catalog';
import { Pot } from './pot';

interface NoticeProps extends Pick<Product, 'shape' | 'glaze'> {
  title: string;
  hint?: string;
}

/** Fills a page that has nothing else to show, and leads back to the products. */
export function Notice({ title, hint, ...pot }: NoticeProps) {
  const { t } = useMessages();
  return (
    <div className="notice">
      <Pot {...pot} />
      <h2>{title}</h2>
      {hint && <p className="quiet">{hint}</p>}
      <a className="button" href="/products">
        {t('home.browse')}
      </a>
    </div>
  );
}

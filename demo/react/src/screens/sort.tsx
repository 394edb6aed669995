import { useMessages, useScreen } from 'screen-space/react';
import { SORTS } from '../catalog';
import { Icon } from '../parts/icon';

export function Sort() {
  const { t } = useMessages();
  const { params } = useScreen();
  return (
    <div className="sheet">
      <h2>{t('sort.title')}</h2>
      <div className="rows">
        {SORTS.map((sort) => (
          <button key={sort} data-screen-answer={sort} aria-current={sort === params.sort}>
            {t(`sort.${sort}`)}
            {sort === params.sort && <Icon name="check" />}
          </button>
        ))}
      </div>
    </div>
  );
}

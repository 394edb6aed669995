import { useMessages } from 'screen-space/react';

export function LoadFailed() {
  const { t } = useMessages();
  return (
    <div className="sheet">
      <h2>{t('failed.title')}</h2>
      <p className="quiet">{t('failed.hint')}</p>
      <button className="button" data-screen-answer="retry">
        {t('failed.retry')}
      </button>
      <button className="link" data-screen-pop>
        {t('failed.cancel')}
      </button>
    </div>
  );
}

import { useMessages } from 'screen-space/react';
import { Notice } from '../parts/notice';
import { Page } from '../parts/page';

export function NotFound() {
  const { t } = useMessages();
  return (
    <Page hasBack isNarrow>
      <Notice shape="moon" glaze="slate" title={t('notFound.title')} hint={t('notFound.hint')} />
    </Page>
  );
}

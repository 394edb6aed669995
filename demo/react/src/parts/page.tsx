import type { ReactNode } from 'react';
import { useMessages } from 'screen-space/react';
import { Icon } from './icon';

interface PageProps {
  title?: string;
  hasBack?: boolean;
  isNarrow?: boolean;
  children: ReactNode;
}

/** A header that stays, over content that scrolls. */
export function Page({ title, hasBack, isNarrow, children }: PageProps) {
  const { t } = useMessages();
  const column = isNarrow ? 'column narrow' : 'column';
  return (
    <>
      <header className={column}>
        {hasBack && (
          <button className="round" data-screen-pop aria-label={t('back')}>
            <Icon name="back" />
          </button>
        )}
        {title && <h1>{title}</h1>}
      </header>
      <flick-scroller>
        <div className={`${column} content`}>{children}</div>
      </flick-scroller>
    </>
  );
}

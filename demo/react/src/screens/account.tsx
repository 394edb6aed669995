import { useMessages } from 'screen-space/react';
import { Icon } from '../parts/icon';
import { Page } from '../parts/page';
import { updateSession, useSession } from '../session';

const LANGUAGES = [
  { code: 'en', name: 'English' },
  { code: 'de', name: 'Deutsch' },
] as const;

export function Account() {
  const { t } = useMessages();
  const { email, language, failsNextLoad } = useSession();
  return (
    <Page title={t('tab.account')} isNarrow>
      <div className="rows">
        <div>
          {email || t('account.guest')}
          {email ? (
            <button className="link" onClick={() => updateSession({ email: '' })}>
              {t('account.signOut')}
            </button>
          ) : (
            <a className="link" href="/sign-in">
              {t('signIn.title')}
            </a>
          )}
        </div>
      </div>
      <h2>{t('account.language')}</h2>
      <div className="chips">
        {LANGUAGES.map(({ code, name }) => (
          <button
            key={code}
            lang={code}
            aria-pressed={code === language}
            onClick={() => updateSession({ language: code })}
          >
            {name}
          </button>
        ))}
      </div>
      <h2>{t('account.try')}</h2>
      <div className="rows">
        <label>
          {t('account.offline')}
          <input
            type="checkbox"
            checked={failsNextLoad}
            onChange={({ target }) => updateSession({ failsNextLoad: target.checked })}
          />
        </label>
        <a href="/care">
          {t('care.title')}
          <Icon name="next" />
        </a>
        <a href="/no/such/shelf">
          {t('account.broken')}
          <Icon name="next" />
        </a>
      </div>
    </Page>
  );
}

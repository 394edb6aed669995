import { useMessages, useScreen, useSpace } from 'screen-space/react';
import { Page } from '../parts/page';
import { updateSession } from '../session';

export function SignIn() {
  const { t } = useMessages();
  const { next = '/account' } = useScreen().params;
  const space = useSpace();

  function signIn(form: FormData) {
    updateSession({ email: String(form.get('email')) });
    // Anyone can type a `next`, and `go` refuses one that is not the shop's.
    space.go(next, { replace: true }).catch(() => space.go('/account', { replace: true }));
  }

  return (
    <Page title={t('signIn.title')} hasBack isNarrow>
      <form className="content" action={signIn}>
        <p className="quiet">{t('signIn.hint')}</p>
        <label className="field">
          {t('signIn.email')}
          <input name="email" type="email" defaultValue="you@example.com" required />
        </label>
        <button className="button">{t('signIn.submit')}</button>
      </form>
    </Page>
  );
}

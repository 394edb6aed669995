import { useState } from 'react';
import { Screen, useMessages } from 'screen-space/react';
import { Page } from '../parts/page';
import { session, updateSession } from '../session';

interface Tip {
  title: string;
  text: string;
}

async function fetchTips(): Promise<Tip[]> {
  if (session.failsNextLoad) {
    updateSession({ failsNextLoad: false });
    throw new Error('The visitor asked for this load to fail');
  }
  const response = await fetch('/care.json');
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  return (await response.json())[session.language];
}

/** It slides in once its data has come. If that fails, the space fires `screen-error`. */
export function CareScreen() {
  const { t } = useMessages();
  const [tips, setTips] = useState<Tip[]>([]);
  return (
    <Screen
      name="care"
      path="/care"
      pageTitle={t('care.title')}
      onScreenWake={(event) => event.waitUntil(fetchTips().then(setTips))}
    >
      <Page title={t('care.title')} hasBack isNarrow>
        {tips.map(({ title, text }) => (
          <section key={title} className="tip">
            <h2>{title}</h2>
            <p className="quiet">{text}</p>
          </section>
        ))}
      </Page>
    </Screen>
  );
}

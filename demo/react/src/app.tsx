// The outer space, whose screens cover the bar of tabs. The tabs' own screens are in tabs.tsx.
import { lazy } from 'react';
import type { ScreenErrorEvent, ScreenOpenEvent } from 'screen-space';
import { Screen, Space } from 'screen-space/react';
import { CareScreen } from './screens/care';
import { LoadFailed } from './screens/load-failed';
import { NotFound } from './screens/not-found';
import { Product } from './screens/product';
import { SignIn } from './screens/sign-in';
import { Sort } from './screens/sort';
import { session, useSession } from './session';
import { Tabs } from './tabs';

const Checkout = lazy(() => import('./screens/checkout'));

function requireSignIn(event: ScreenOpenEvent) {
  if (event.name === 'checkout' && !session.email) event.redirect('sign-in', { next: event.url });
}

async function offerRetry(event: ScreenErrorEvent) {
  const space = event.target;
  event.preventDefault();
  if ((await space.ask('load-failed')) !== 'retry') return;
  // Both `lazy` and the browser remember a failed import until the page is loaded again.
  if (event.name === 'checkout') location.assign(event.url);
  else await space.go(event.url);
}

export function App() {
  const { language } = useSession();
  return (
    <message-bundle src="/i18n/global" locales="de" lang={language}>
      <Space
        history
        base="/"
        fallback="not-found"
        onScreenOpen={requireSignIn}
        onScreenError={offerRetry}
      >
        <Screen name="tabs">
          <Tabs />
        </Screen>
        <Screen name="product" path="/product/:id" parent="list" multiple>
          <Product />
        </Screen>
        <CareScreen />
        <Screen name="checkout" path="/checkout" parent="bag">
          <Checkout />
        </Screen>
        <Screen name="sign-in" path="/sign-in" direction="down">
          <SignIn />
        </Screen>
        <Screen name="not-found">
          <NotFound />
        </Screen>
        <Screen name="sort" sheet="">
          <Sort />
        </Screen>
        <Screen name="load-failed" sheet="">
          <LoadFailed />
        </Screen>
      </Space>
    </message-bundle>
  );
}

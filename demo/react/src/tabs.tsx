import { Screen, Space, useMessages, useSpace } from 'screen-space/react';
import { Icon } from './parts/icon';
import { Account } from './screens/account';
import { Bag } from './screens/bag';
import { Home } from './screens/home';
import { List } from './screens/list';
import { useSession } from './session';

const TABS = ['home', 'shop', 'bag', 'account'] as const;

export function Tabs() {
  const { t } = useMessages();
  const outerSpace = useSpace();
  const count = Object.values(useSession().bag).reduce((sum, each) => sum + each, 0);
  return (
    <screen-tabs>
      <Space name="home">
        <Screen name="home" path="/">
          <Home />
        </Screen>
      </Space>
      <Space name="shop">
        <Screen name="list" path="/products" pageTitle={t('tab.shop')}>
          <List askForSort={(sort) => outerSpace.ask('sort', { params: { sort } })} />
        </Screen>
      </Space>
      <Space name="bag">
        <Screen name="bag" path="/bag" pageTitle={t('tab.bag')}>
          <Bag />
        </Screen>
      </Space>
      <Space name="account">
        <Screen name="account" path="/account" pageTitle={t('tab.account')}>
          <Account />
        </Screen>
      </Space>
      <nav slot="bar" className="tab-bar">
        {TABS.map((tab) => (
          <button key={tab} data-screen-tab={tab}>
            <Icon name={tab} />
            <span className="label">{t(`tab.${tab}`)}</span>
            {tab === 'bag' && count > 0 && <span className="badge">{count}</span>}
          </button>
        ))}
      </nav>
    </screen-tabs>
  );
}

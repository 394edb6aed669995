// A Vue app on the binding. Each expected error shows that a prop is more than `any`.
import { defineComponent, h, ref } from 'vue';
import { Dir } from 'screen-space';
import { Screen, Space, useMessages, useScreen, useSpace } from 'screen-space/vue';

const Item = defineComponent(() => {
  const space = useSpace();
  const { params, setParams, focused } = useScreen();
  const { t, bundle } = useMessages(ref<HTMLElement>());
  // @ts-expect-error: read-only
  focused.value = true;
  const onClick = () => space.canGoBack && setParams({ ...params.value, page: 2 });
  return () => h('button', { onClick }, [t('m.gems', 3), bundle.value?.get('m.ok')]);
});

export const shop = h(
  Space,
  { history: true, 'native-touch': true, onScreenOpen: (event) => event.redirect(event.name) },
  () => [
    h(Screen, { name: 'a', pageTitle: 'A', direction: Dir.UP, class: ['a'] }, () => h(Item)),
    // @ts-expect-error: not a direction
    h(Screen, { direction: 'sideways' }),
  ],
);

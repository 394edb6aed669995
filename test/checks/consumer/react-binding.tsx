// A React app on the binding. Each expected error shows that a prop is more than `any`.
import { useRef } from 'react';
import { Dir, type GameScreenElement, type ScreenSpaceElement } from 'screen-space';
import { Screen, Space, useMessages, useScreen, useSpace } from 'screen-space/react';

function Item() {
  const space = useSpace();
  const { params, setParams, answer, focused, playing, element } = useScreen();
  const label = useRef<HTMLButtonElement>(null);
  const { t, bundle } = useMessages(label);
  // @ts-expect-error: params are text
  const id: number | undefined = params.id;
  return (
    <button
      ref={label}
      disabled={!space.canGoBack || !focused || playing || element.awake}
      onClick={() => answer(setParams({ id }))}
    >
      {t('m.gems', 3)} {bundle?.exists('m.ok')}
    </button>
  );
}

export function Shop() {
  const space = useRef<ScreenSpaceElement>(null);
  const screen = useRef<GameScreenElement>(null);
  return (
    <Space
      ref={space}
      history
      base="/shop/"
      native-touch
      idleTimeout="60s"
      style={{ '--screen-duration': '200ms', height: 300 }}
      onScreenOpen={(event) => event.redirect(event.name)}
      onScreenError={({ error, url }) => [error, url]}
      onscreen-change={({ to, trigger }) => [to?.name, trigger]}
      onScreenFocusCapture={({ target }) => target.params}
    >
      <Screen name="a" ref={screen} path="/:id" parent="b" multiple direction={Dir.UP}>
        <Item />
      </Screen>
      <Screen
        page-title="B"
        closedby="any"
        className="b"
        onScreenLeave={(e) => e.waitUntil(fetch('/'))}
      />
      <Screen
        pageTitle="C"
        closedBy="none"
        sheet
        onSheetChange={({ index }) => index}
        onPlayStart={() => {}}
      />
      {/* @ts-expect-error: not a direction */}
      <Screen direction="sideways" />
      {/* @ts-expect-error: read-only */}
      <Screen awake />
      {/* @ts-expect-error: the event has no `to` */}
      <Screen onScreenFocus={({ to }) => to} />
    </Space>
  );
}

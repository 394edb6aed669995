// A React app. Each expected error shows that a prop is more than `any`.
import { useRef } from 'react';
import { Dir, type ScreenSpaceElement } from 'screen-space';
import 'screen-space/jsx/react';

export function Game({ names }: { names: string[] }) {
  const space = useRef<ScreenSpaceElement>(null);
  return (
    <screen-space
      ref={space}
      history
      style={{ '--screen-duration': '200ms' }}
      onscreen-change={({ to }) => to?.name}
    >
      {names.map((name) => (
        <game-screen
          key={name}
          name={name}
          direction={Dir.UP}
          className="page"
          onscreen-leave={(event) => event.waitUntil(fetch('/'))}
        >
          <flick-scroller
            axis="x"
            max-velocity={2}
            aria-label="Items"
            onClick={() => space.current?.pop()}
            onsnap-change={({ index }) => index}
          />
          <message-bundle
            src="i18n/shop"
            locales={['de']}
            onbundle-error={({ error }) => error.message}
          >
            <message-text message="m.gems" args={[3]} />
          </message-bundle>
        </game-screen>
      ))}
      {/* @ts-expect-error: not a direction */}
      <game-screen direction="sideways" />
      {/* @ts-expect-error: read-only */}
      <game-screen awake />
      {/* @ts-expect-error: the event has no index */}
      <flick-scroller onflick-end={({ index }) => index} />
    </screen-space>
  );
}

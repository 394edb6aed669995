// A Preact app. Each expected error shows that a prop is more than `any`.
import { useRef } from 'preact/hooks';
import { Dir, type ScreenSpaceElement } from 'screen-space';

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
          class="page"
          style="color: red"
          onscreen-wake={({ target }) => target.params.id}
        >
          <flick-scroller
            axis="x"
            max-velocity={2}
            aria-label="Items"
            onClick={() => space.current?.pop()}
          >
            <button data-screen-pop>Back</button>
          </flick-scroller>
        </game-screen>
      ))}
      {/* @ts-expect-error: not a direction */}
      <game-screen direction="sideways" />
      {/* @ts-expect-error: read-only */}
      <game-screen awake />
    </screen-space>
  );
}

// How a component's props become its tag's attributes and listeners.

/** The settings whose attribute is spelled otherwise. A server can render only attributes. */
const ATTRIBUTES: Record<string, string | undefined> = {
  closedBy: 'closedby',
  focusFollowsPointer: 'focus-follows-pointer',
  idleTimeout: 'idle-timeout',
  nativeTouch: 'native-touch',
  pageTitle: 'page-title',
  stageFit: 'stage-fit',
};

export type Props = Record<string, unknown>;

export function attributeFor(prop: string): string {
  return ATTRIBUTES[prop] ?? prop;
}

/** What a prop such as `onScreenOpen`, `onscreen-open` or `onScreenOpenCapture` listens for. */
export function eventFor(prop: string): { type: string; options: AddEventListenerOptions } {
  const [, name, modifiers] = /^on:?(.*?)((?:Capture|Once|Passive)*)$/.exec(prop)!;
  const [capture, once, passive] = ['Capture', 'Once', 'Passive'].map((modifier) =>
    modifiers.includes(modifier),
  );
  const type = name.replace(/\B[A-Z]/g, '-$&').toLowerCase();
  return { type, options: { capture, once, passive } };
}

/** Whether a prop is a handler for an event of a space or a screen. */
export function isOwnHandler(prop: string): boolean {
  return prop.startsWith('on') && /^(screen-|sheet-|play-st)/.test(eventFor(prop).type);
}

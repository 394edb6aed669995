/** What has asked for a change of screen. */
export type Trigger = 'swipe' | 'back' | 'button' | 'link' | 'script';

/** The trigger of any change that is made now. Whatever delays a change must carry this along. */
export let currentTrigger: Trigger = 'script';

export function triggeredBy<T>(trigger: Trigger, action: () => T): T {
  const outer = currentTrigger;
  currentTrigger = trigger;
  try {
    return action();
  } finally {
    currentTrigger = outer;
  }
}

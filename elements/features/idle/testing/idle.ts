import { frame, screens, until } from '../../../../test/helpers/page.js';

/** Longer than any test, so that a visitor can take their time. */
export const PATIENT = '10min';

/** A space with screens A, B and C that goes idle only when a test lets it. */
export const kiosk = (options: Parameters<typeof screens>[0] = {}) =>
  screens({ ...options, space: `idle-timeout="${PATIENT}" ${options.space ?? ''}` });

/** The visitor walks away, until `screen-idle` has fired. */
export async function walkAway(space) {
  let hasFired = false;
  const onIdle = () => {
    hasFired = true;
    space.setAttribute('idle-timeout', PATIENT);
  };
  space.addEventListener('screen-idle', onIdle, { once: true });
  space.setAttribute('idle-timeout', '20ms');
  await until(() => hasFired, 'the space is idle');
  await frame();
}

/** Lets time pass, to show that something does not happen. */
export function outlast(ms: number) {
  const end = performance.now() + ms;
  return until(() => performance.now() > end);
}

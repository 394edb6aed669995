import { NOW, onTop, placeOf, rest, rows, screens, steady } from '../../../../test/helpers/page.js';

export const LIST = `<flick-scroller id="list">${rows(60)}</flick-scroller>`;

/** A 400 by 400 space in which B, a sheet, is open over A. */
export async function openSheet(attributes: string, content = '', more = {}) {
  const found = await onTop(content, attributes, more);
  const partOf = (name) => found.B.shadowRoot.querySelector(`[part=${name}]`);
  return { ...found, sheet: found.B, scrim: partOf('scrim'), handle: partOf('handle') };
}

/** The same before B is added. */
export async function closedSheet(attributes: string, content = '', more = {}) {
  const found = await screens({ b: content, onB: attributes, ...more });
  return { ...found, sheet: found.B, open: () => found.space.add('B', NOW) };
}

export const topOf = (element: Element) => Math.round(placeOf(element).top);

/** Its left, top, right and bottom. */
export function edgesOf(element: Element): number[] {
  const { left, top, right, bottom } = placeOf(element);
  return [left, top, right, bottom].map(Math.round);
}

/** Where its top is once all has come to rest. */
export async function restingTopOf(sheet: Element): Promise<number> {
  await rest();
  return steady(() => topOf(sheet));
}

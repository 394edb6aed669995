// Styles and content for holding our tags to the layout of plain boxes.
import { many } from './page.js';

const FLEX_DIRECTIONS = ['row', 'row-reverse', 'column', 'column-reverse'];

export const DISPLAYS = [
  'display:block',
  'display:flow-root',
  'display:inline-block',
  'display:block;columns:2',
  'display:block;align-content:end',
  ...FLEX_DIRECTIONS.flatMap((direction) =>
    ['nowrap', 'wrap', 'wrap-reverse'].map((wrap) => `display:flex;flex-flow:${direction} ${wrap}`),
  ),
  'display:inline-flex;flex-direction:row;align-items:center;justify-content:space-between',
  'display:grid',
  'display:grid;grid-template-columns:repeat(auto-fill,minmax(90px,1fr))',
  'display:grid;grid-auto-flow:column;grid-template-rows:1fr 2fr;grid-auto-columns:40%',
  'display:inline-grid;grid-template-columns:100px 100px;place-content:center',
];

export const WRITINGS = ['horizontal-tb', 'vertical-rl', 'vertical-lr'].flatMap((mode) =>
  ['ltr', 'rtl'].map((direction) => `writing-mode:${mode};direction:${direction}`),
);

export const SPACINGS = ['', 'padding:10px 20px 80px 30px;gap:7px 11px;border:3px solid'];

export const CONTENTS = {
  tiles: many(
    14,
    (i) =>
      `<div style="width:${90 + i * 9}px;height:${70 + i * 7}px;margin:${i % 3}px;flex:none"></div>`,
  ),
  mixed: `<h2 style="position:sticky;top:0">Head</h2>Bare text <b>and bold</b>
    <div style="height:100%;width:50%"></div><div style="min-height:50%;margin:auto">Auto</div>
    <i style="float:right;width:40px;height:500px"></i><span style="display:contents"><p style="width:600px;height:90px">Wide</p></span>
    <p style="flex:1;height:200px;margin-bottom:25px">Last</p>`,
  little: '<div style="flex:1">One</div><div style="margin-top:auto">Two</div>',
};

/** Where everything in a box lies within it, in whole pixels. */
export function placesIn(box) {
  const origin = box.getBoundingClientRect();
  return [...box.querySelectorAll('*')].map((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return width || height
      ? [x - origin.x, y - origin.y, width, height].map(Math.round).join()
      : '';
  });
}

/** The offsets and the places at each of the two corners that a box can be scrolled to. */
export function layoutOf(box) {
  return [-1e5, 1e5].map((far) => {
    box.scrollTo(far, far);
    return { offsets: [box.scrollLeft, box.scrollTop].map(Math.round), places: placesIn(box) };
  });
}

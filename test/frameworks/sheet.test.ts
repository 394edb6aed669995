// React and Vue set `sheet` as a property, and each has its own way to say "bare" and "not".
import { expect } from '@open-wc/testing';
import { createApp, h, nextTick, shallowRef } from 'vue/dist/vue.esm-browser.js';
import { quickTransitions } from '../helpers/pace.js';
import { $, BRISK, page, placeOf, rest } from '../helpers/page.js';
import { warnedBy } from '../helpers/reports.js';
import { finger } from '../input/index.js';
import { createRoot, flushSync, React } from './react.js';

quickTransitions();

function app(make, props) {
  return make('screen-space', { initial: 'home filter', style: { height: '400px' } }, [
    make('game-screen', { key: 1, name: 'home' }),
    make('game-screen', { key: 2, name: 'filter', ...props }, [
      make('div', { key: 1, style: { height: '76px' } }),
    ]),
  ]);
}

/** Each mounts the app, and gives the way to render it with other props. */
const MOUNTS = {
  React(container, onChange) {
    const root = createRoot(container);
    return (props) =>
      flushSync(() =>
        root.render(app(React.createElement, { ...props, 'onsheet-change': onChange })),
      );
  },
  Vue(container, onChange) {
    const given = shallowRef();
    const render = () => given.value && app(h, { ...given.value, onSheetChange: onChange });
    createApp({ render }).mount(container);
    return (props) => {
      given.value = props;
      return nextTick();
    };
  },
};

for (const [name, mount] of Object.entries(MOUNTS)) {
  it(`${name} sets, changes and unsets a sheet, and hears of its stop`, async () => {
    const { container } = await page('<div id="container"></div>');
    const heard = [];
    const render = mount(container, ({ index }) => heard.push(index));
    const topWith = async (props) => {
      await render(props);
      await rest();
      return placeOf($('[name=filter]')).top;
    };
    const warnings = await warnedBy(async () => {
      expect(await topWith({ sheet: '' })).to.equal(300);
      expect(await topWith({})).to.equal(0);
      expect(await topWith({ sheet: true })).to.equal(300);
      expect(await topWith({ sheet: false })).to.equal(0);
      expect(await topWith({ sheet: '0.5 0.75', sheetIndex: 0 })).to.equal(200);
      expect(await topWith({ sheet: '0.5 0.75', sheetIndex: 1 })).to.equal(100);
      await finger.drag({ x: 200, y: 150 }, { y: 90, ...BRISK });
      await rest();
    });
    expect([heard, warnings]).to.eql([[1, 0], []]);
  });
}

// Fills the page's scroller with rows of several heights, which TanStack Virtual measures.
import {
  elementScroll,
  observeElementOffset,
  observeElementRect,
  Virtualizer,
} from '@tanstack/virtual-core';

const list = document.querySelector('flick-scroller');
const holder = list.firstElementChild;
const rows = new Map();

function addRow(index) {
  const row = document.createElement('div');
  row.dataset.index = index;
  row.style.cssText = `position:absolute;width:100%;height:${40 + (index % 5) * 15}px`;
  rows.set(index, holder.appendChild(row));
  queueMicrotask(() => virtualizer.measureElement(row));
  return row;
}

function render() {
  const items = virtualizer.getVirtualItems();
  for (const [index, row] of rows) {
    if (items.some((item) => item.index === index)) continue;
    row.remove();
    rows.delete(index);
  }
  for (const { index, start } of items) (rows.get(index) ?? addRow(index)).style.top = `${start}px`;
  holder.style.height = `${virtualizer.getTotalSize()}px`;
}

const virtualizer = new Virtualizer({
  count: 1000,
  estimateSize: () => 50,
  getScrollElement: () => list,
  observeElementOffset,
  observeElementRect,
  scrollToFn: elementScroll,
  // As in a framework, rendering comes a little later.
  onChange: () => requestAnimationFrame(render),
});
window.virtualizer = virtualizer;
virtualizer._didMount();
virtualizer._willUpdate();

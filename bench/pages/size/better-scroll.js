import BetterScroll from '@better-scroll/core';
import MouseWheel from '@better-scroll/mouse-wheel';
import ScrollBar from '@better-scroll/scroll-bar';

export default BetterScroll.use(MouseWheel).use(ScrollBar);

import { Application, Graphics, Ticker } from 'pixi.js';
import { arrowWay } from './arrows.js';
import { MOST_PRIZES, moveTo, reach, round, startRound, step } from './round.js';

const space = document.querySelector('screen-space');
const level = document.querySelector('[name=level]');

const SHELL_RADIUS = 60;
/** The shell lies this far down the screen. */
const DEPTH = 0.86;

const app = new Application();
await app.init({
  resizeTo: level,
  autoStart: false,
  backgroundAlpha: 0,
  antialias: true,
  resolution: devicePixelRatio,
  autoDensity: true,
});

const pearls = Array.from({ length: MOST_PRIZES }, () =>
  new Graphics().circle(0, 0, 18).fill(0xffe9f2).circle(-6, -6, 5).fill(0xffffff),
);
const shell = new Graphics();
for (const [share, colour] of [
  [1, 0xff8f7a],
  [0.72, 0xffb199],
  [0.42, 0xffd3bd],
]) {
  shell
    .beginPath()
    .arc(0, 0, SHELL_RADIUS * share, 0, Math.PI)
    .fill(colour);
}
app.stage.addChild(...pearls, shell);

app.stage.eventMode = 'static';
app.stage.hitArea = app.screen;
for (const type of ['pointerdown', 'pointermove']) {
  app.stage.on(type, ({ global }) => {
    // PixiJS follows the pointer over the whole page, menus included.
    if (level.playing) moveTo(global.x / app.screen.width);
  });
}

function draw() {
  const { width, height } = app.screen;
  shell.position.set(round.x * width, DEPTH * height);
  shell.scale.set((reach() * width) / SHELL_RADIUS, 0.8);
  for (const [index, pearl] of pearls.entries()) {
    const prize = round.prizes[index];
    pearl.visible = !!prize;
    if (prize) pearl.position.set(prize.x * width, prize.y * DEPTH * height);
  }
  app.render();
}

level.prepend(app.canvas);
const ticker = new Ticker().add(({ deltaMS }) => step(deltaMS, arrowWay()));

// The tie to the screen.
space.onWake('level', startRound);
level.addEventListener('play-start', () => ticker.start());
level.addEventListener('play-stop', () => ticker.stop());
level.onPaint(draw);
if (level.playing) ticker.start();

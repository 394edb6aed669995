import Phaser from 'phaser';
import { MOST_PRIZES, moveTo, reach, round, startRound, step } from './round.js';

const space = document.querySelector('screen-space');
const level = document.querySelector('[name=level]');

const WIDTH = 540;
const HEIGHT = 760;
const BOWL_Y = 660;

class Starfall extends Phaser.Scene {
  create() {
    const { Between } = Phaser.Math;
    for (let count = 0; count < 60; count++) {
      this.add.circle(Between(0, WIDTH), Between(0, HEIGHT), Between(1, 2), 0xffffff, 0.4);
    }
    this.stars = Array.from({ length: MOST_PRIZES }, () =>
      this.add.star(0, 0, 5, 12, 26, 0xffd04d),
    );
    this.bowl = this.add.arc(0, BOWL_Y, 60, 0, 180, false, 0xb5a4ff);
    this.arrows = this.input.keyboard.createCursorKeys();
    for (const type of ['pointerdown', 'pointermove']) {
      this.input.on(type, ({ x }) => moveTo(x / WIDTH));
    }
  }

  update(time, dt) {
    if (level.playing) step(dt, this.arrows.right.isDown - this.arrows.left.isDown);
    this.bowl.setX(round.x * WIDTH).setScale((reach() * WIDTH) / this.bowl.radius, 1);
    for (const [index, star] of this.stars.entries()) {
      const prize = round.prizes[index];
      star.setAlpha(prize ? prize.y * 10 : 0);
      if (prize) star.setPosition(prize.x * WIDTH, prize.y * BOWL_Y).setRotation(prize.y * 4);
    }
  }
}

let game;

function startGame() {
  startRound();
  game = new Phaser.Game({
    parent: 'field',
    transparent: true,
    audio: { noAudio: true },
    banner: false,
    scale: {
      width: WIDTH,
      height: HEIGHT,
      mode: Phaser.Scale.FIT,
      autoCenter: Phaser.Scale.CENTER_BOTH,
    },
    scene: Starfall,
  });
  // One frame shows the field as it slides in.
  game.events.once('postrender', () => {
    if (!level.playing) game.pause();
  });
}

// The tie to the screen.
space.onWake('level', startGame);
level.addEventListener('play-start', () => game.resume());
level.addEventListener('play-stop', () => game.pause());
level.addEventListener('screen-sleep', () => game.destroy(true));

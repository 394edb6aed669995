import * as THREE from 'three';
import { arrowWay } from './arrows.js';
import { MOST_PRIZES, moveTo, reach, round, startRound, step } from './round.js';

const space = document.querySelector('screen-space');
const level = document.querySelector('[name=level]');
const canvas = document.querySelector('canvas');

const WIDTH = 1280;
const HEIGHT = 720;
const ROAD = { width: 8, length: 30 };
const LONGEST_STEP_MS = 100;
const SKY = 0x2a1146;

const renderer = new THREE.WebGLRenderer({ canvas, antialias: true });
const camera = new THREE.PerspectiveCamera(45, WIDTH / HEIGHT);
camera.position.set(0, 3.6, 6.5);
camera.lookAt(0, 0, -4);

function solid(geometry, color) {
  return new THREE.Mesh(geometry, new THREE.MeshLambertMaterial({ color, flatShading: true }));
}

const road = solid(new THREE.BoxGeometry(ROAD.width, 1, 80), 0x6b3fb8);
road.position.y = -1.1;
const ball = solid(new THREE.IcosahedronGeometry(0.6, 1), 0xffffff);
const gems = Array.from({ length: MOST_PRIZES }, () =>
  solid(new THREE.OctahedronGeometry(0.5), 0x4dffc9),
);
const sun = new THREE.DirectionalLight(0xffe2c4, 2);
sun.position.set(3, 5, 4);

const scene = new THREE.Scene();
scene.background = new THREE.Color(SKY);
scene.fog = new THREE.Fog(SKY, 12, 40);
scene.add(road, ball, ...gems, sun, new THREE.AmbientLight(0xc9b8ff, 1));
for (let index = 0; index < 14; index++) {
  const peak = solid(new THREE.ConeGeometry(2.4, 4 + (index % 3) * 2, 5), 0xd9548a);
  peak.position.set(index % 2 ? 8 : -8, -1, -index * 2.5);
  scene.add(peak);
}

function draw() {
  // Behind the title, the road is empty.
  ball.visible = level.awake;
  ball.position.x = (round.x - 0.5) * ROAD.width;
  ball.scale.x = reach() / 0.12;
  for (const [index, gem] of gems.entries()) {
    const prize = round.prizes[index];
    gem.visible = level.awake && !!prize;
    if (!prize) continue;
    gem.position.set((prize.x - 0.5) * ROAD.width, 0, (prize.y - 1) * ROAD.length);
    gem.rotation.y = prize.y * 8;
  }
  renderer.render(scene, camera);
}

/** The time of the last frame, while the game is played. */
let lastTime;

function advance(time) {
  const dt = Math.min(time - (lastTime ?? time), LONGEST_STEP_MS);
  lastTime = time;
  ball.rotation.x -= dt / 150;
  step(dt, arrowWay());
  draw();
}

function play() {
  lastTime = undefined;
  renderer.setAnimationLoop(advance);
}

function newRound() {
  startRound();
  draw();
}

function fit() {
  renderer.setDrawingBufferSize(WIDTH, HEIGHT, space.stageScale * devicePixelRatio);
  draw();
}

/** Half of what the camera sees across, at the ball's distance. */
const halfView =
  camera.position.length() * Math.tan(THREE.MathUtils.degToRad(camera.fov / 2)) * camera.aspect;
for (const type of ['pointerdown', 'pointermove']) {
  // `offsetX` is in the stage's units, whatever its scale.
  canvas.addEventListener(type, ({ offsetX }) =>
    moveTo(0.5 + ((offsetX / WIDTH - 0.5) * 2 * halfView) / ROAD.width),
  );
}

fit();
// Play may have been pressed while three.js was loading.
if (level.playing) play();

// The tie to the screen.
space.onWake('level', newRound);
level.addEventListener('play-start', play);
level.addEventListener('play-stop', () => renderer.setAnimationLoop(null));
level.addEventListener('screen-sleep', draw);
addEventListener('resize', fit);

// The frame meter. It reads on a timer, since listening for frames would keep the loop from ever
// going idle.
import { save } from '../game/save.js';
import { say } from './page.js';

const { frameManager } = globalThis.screenSpace;

const READ_EVERY_MS = 500;
const meter = document.getElementById('meter');
let timer;

function read() {
  const frames = frameManager.getPerfTicks();
  const [, tick, paint] = frameManager
    .getPerfMetrics()
    .map((average) => (frames ? average.value() : 0));
  meter.classList.toggle('idle', !frames);
  say(meter.querySelector('.rate'), frames ? 'm.meter.rate' : 'm.meter.idle', frames);
  meter.querySelector('.cost').args = [tick, paint];
}

save.meter.connectNotify((isOn) => {
  meter.hidden = !isOn;
  clearInterval(timer);
  if (isOn) timer = setInterval(read, READ_EVERY_MS);
  read();
});

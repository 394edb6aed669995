import { rows, watch } from '../common.js';

export const STOPS = [0.4, 1];
const ROWS = 200;

export const homeRows = () => rows(ROWS, 'home');
export const sheetRows = () => rows(ROWS, 'first');

const top = () => document.querySelector('.first').getBoundingClientRect().top;

/** Makes a page whose sheet rests at its first stop available to the benchmark. */
export function enter() {
  globalThis.contender = { top, watch: () => watch(top) };
}

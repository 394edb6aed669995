/** Keeps the page busy, as a long frame of a game would. */
export function stall(ms) {
  for (const end = performance.now() + ms; performance.now() < end;);
}

/**
 * Game engines measure their canvas and its place when the window is resized, and hardly otherwise.
 * This has them look again.
 */
export function announceResize(): void {
  dispatchEvent(new Event('resize'));
}

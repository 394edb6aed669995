// Before version 16.4, Safari has full screen only under its own prefix.

interface Prefixed {
  fullscreenElement?: Element | null;
  webkitFullscreenElement?: Element | null;
  exitFullscreen?(): Promise<void>;
  webkitExitFullscreen?(): void;
}

export function isFullscreen(element: Element): boolean {
  const page: Prefixed = document;
  if (page.fullscreenElement) return element.matches(':fullscreen');
  return page.webkitFullscreenElement === element;
}

export function exitFullscreen(): void {
  const page: Prefixed = document;
  // The promise rejects only if full screen has ended already.
  if (page.exitFullscreen) page.exitFullscreen().catch(() => {});
  else page.webkitExitFullscreen!();
}

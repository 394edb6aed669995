export function connectedPads(): Gamepad[] {
  try {
    return [...navigator.getGamepads()].filter(
      (pad) => pad && pad.connected !== false,
    ) as Gamepad[];
  } catch {
    // An insecure page has no such method, and a frame's policy may forbid it.
    return [];
  }
}

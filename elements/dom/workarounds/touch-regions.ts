// Chromium repaints a layer whenever something in it, or around it, gains or loses a listener that
// may prevent a touch. For a long list that is the dearest part of a flick.

/** The boxes that are spared such listeners. Each is a part of an element that blocks touches. */
export const sparedBoxes = new WeakSet<Element>();

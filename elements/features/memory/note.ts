/** When a note is tried: before `screen-wake`, just after it, or in a later frame. */
export type Moment = 'stamped' | 'woken' | 'later';

/** `hidden` waits for the element to be shown, for however long that takes. */
export type Outcome = 'done' | 'retry' | 'hidden';

/**
 * Gives one piece of state back to an element. It may be called again, with the same element or
 * another.
 */
export type Note = (element: Element, moment: Moment) => Outcome;

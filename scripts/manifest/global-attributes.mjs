// The attributes that any element may have. They are no tag's own, so the manifest has no place for
// them.

const ARROWS = ['up', 'down', 'left', 'right'];
const TRANSLATED = ['aria-label', 'title', 'placeholder', 'alt'];

/** In the form of VS Code's custom data, where the value set `v` means that one takes no value. */
export const GLOBAL_ATTRIBUTES = [
  { name: 'data-screen-add', description: 'A click adds the screen of this name.' },
  {
    name: 'data-screen-replace',
    description: "A click puts the screen of this name in the top one's place.",
  },
  {
    name: 'data-screen-pop',
    description: 'A click closes the top screen or, given a name, all the screens above that one.',
  },
  {
    name: 'data-screen-restart',
    description:
      'A click closes all above the screen of this name, or else takes the top one, and starts it afresh.',
  },
  {
    name: 'data-screen-reset',
    description: 'A click makes the screen of this name the whole stack.',
  },
  {
    name: 'data-screen-answer',
    description: "A click closes the top screen, and makes this the result of the space's `ask`.",
  },
  {
    name: 'data-screen-tab',
    description:
      'A click selects the tab of this name or, if that is selected, returns to its bottom screen.',
  },
  {
    name: 'data-screen-params',
    description:
      'The params for the screen that a click adds or restarts, as a query string such as `id=7`.',
  },
  { name: 'data-screen-param', description: "It shows its screen's param of this name, as text." },
  {
    name: 'data-screen-shared',
    description:
      'In a transition, it travels to the element with the same value on the other screen.',
  },
  {
    name: 'data-no-drag',
    valueSet: 'v',
    description: 'A drag that starts on it is no back swipe and no flick.',
  },
  {
    name: 'data-focus-group',
    valueSet: 'v',
    description: 'An arrow that enters it goes to the control that last had focus there.',
  },
  {
    name: 'data-focus-block',
    description: 'The arrows that do not leave it: any of `left`, `right`, `up` and `down`.',
  },
  ...ARROWS.map((name) => ({
    name: `data-focus-${name}`,
    description: `The id of the element that the ${name} arrow goes to from here.`,
  })),
  ...TRANSLATED.map((name) => ({
    name: `data-message-${name}`,
    description: `Sets \`${name}\` to the translation of this key, from the nearest \`<message-bundle>\`.`,
  })),
];

// The kinds of element in which a visitor can leave something.

export interface Kind<Control extends Element = Element, State = unknown> {
  read(control: Control): State;
  write(control: Control, state: State): void;
  /** By default, states are the same if they are identical. */
  isSame?(one: State, other: State): boolean;
  /** Its markup does not say how it began, so a form's reset leaves it as it is. */
  lacksDefault?: true;
  /** It has no `input` and `change` events. */
  isSilent?: true;
}

type Custom = Element & { value?: unknown; checked?: unknown; formResetCallback?: unknown };

/** Past the setter that React puts on the element itself, by which it would see no change. */
function setNatively(control: Element, name: string, value: unknown): void {
  Reflect.set(Object.getPrototypeOf(control), name, value, control);
}

function areSame<T>(one: T[], other: T[], isSame: (a: T, b: T) => boolean = Object.is): boolean {
  return one.length === other.length && one.every((item, index) => isSame(item, other[index]));
}

export const text: Kind<HTMLInputElement, string> = {
  read: ({ value }) => value,
  write: (input, value) => setNatively(input, 'value', input.type === 'file' ? '' : value),
};

const hidden: Kind<HTMLInputElement, string> = { ...text, lacksDefault: true };

const tick: Kind<HTMLInputElement, boolean[]> = {
  read: ({ checked, indeterminate }) => [checked, indeterminate],
  write(input, [checked, indeterminate]) {
    setNatively(input, 'checked', checked);
    input.indeterminate = indeterminate;
  },
  isSame: areSame,
};

const choice: Kind<HTMLSelectElement, string[]> = {
  read: ({ options }) => [...options].filter(({ selected }) => selected).map(({ value }) => value),
  write(select, values) {
    select.selectedIndex = -1;
    for (const option of select.options) {
      if (values.includes(option.value)) option.selected = true;
    }
  },
  isSame: areSame,
};

const folding: Kind<HTMLDetailsElement | HTMLDialogElement, boolean> = {
  lacksDefault: true,
  isSilent: true,
  read: (element) => element.hasAttribute('open'),
  write(element, open) {
    if (!open && 'close' in element) element.close('');
    else element.toggleAttribute('open', open);
  },
};

const richText: Kind<Element, Node[]> = {
  lacksDefault: true,
  read: ({ childNodes }) => [...childNodes].map((node) => node.cloneNode(true)),
  write(editor, nodes) {
    editor.textContent = '';
    editor.append(...nodes.map((node) => node.cloneNode(true)));
  },
  isSame: (one, other) => areSame(one, other, (a, b) => a.isEqualNode(b)),
};

const custom: Kind<Custom, unknown[]> = {
  read: ({ value, checked }) => [value, checked],
  write(control, [value, checked]) {
    // Unlike an assignment, this does not throw where there is only a getter.
    if (value !== control.value) Reflect.set(control, 'value', value);
    if (checked !== control.checked) Reflect.set(control, 'checked', checked);
  },
  isSame: areSame,
};

const customWithoutReset: Kind<Custom, unknown[]> = { ...custom, lacksDefault: true };

/** Whether it is a custom element that knows how to reset itself, and all in its shadow root. */
export function resetsItself(element: Element | undefined): boolean {
  return !!element && kindOf(element) === custom;
}

export function kindOf(element: Element): Kind | undefined {
  if (element instanceof HTMLInputElement) {
    if (/^(button|submit|reset|image)$/.test(element.type)) return;
    if (element.type === 'hidden') return hidden;
    return /^(checkbox|radio)$/.test(element.type) ? tick : text;
  }
  if (element.localName === 'textarea') return text;
  if (element.localName === 'select') return choice;
  if (/^(details|dialog)$/.test(element.localName)) return folding;
  if ((element.constructor as { formAssociated?: boolean }).formAssociated) {
    return (element as Custom).formResetCallback ? custom : customWithoutReset;
  }
  const editable = element.getAttribute('contenteditable');
  if (editable !== null && editable !== 'false') return richText;
}

// Notes of form state: what was typed, ticked, chosen and unfolded.
import { lineOf } from '../../dom/tree.js';
import type { Note } from './note.js';

/** How one kind of control holds its state. */
interface Kind<Control extends Element, State> {
  read(control: Control): State;
  /** Whether it is still as its markup has it. */
  isUntouched(control: Control): boolean;
  /**
   * For a kind that has no record of how it began: `isUntouched` only says that it is blank, so its
   * state is always kept.
   */
  lacksDefault?: true;
  /** Gives the elements that now hold the state, or nothing if they are yet to come. */
  write(control: Control, state: State): Element[] | undefined;
}

type Custom = Element & { value?: unknown; checked?: unknown };

const text: Kind<HTMLInputElement, string> = {
  read: ({ value }) => value,
  isUntouched(input) {
    if (input.value === input.defaultValue) return true;
    // A slider or a colour with no `value` attribute still has a value.
    const fresh = input.cloneNode(true) as HTMLInputElement;
    fresh.value = input.defaultValue;
    return fresh.value === input.value;
  },
  write: (input, value) => [Object.assign(input, { value })],
};

const tick: Kind<HTMLInputElement, { checked: boolean; indeterminate: boolean }> = {
  read: ({ checked, indeterminate }) => ({ checked, indeterminate }),
  isUntouched: (input) => input.checked === input.defaultChecked && !input.indeterminate,
  write: (input, state) => [Object.assign(input, state)],
};

const choice: Kind<HTMLSelectElement, string[]> = {
  read: (select) => [...select.selectedOptions].map(({ value }) => value),
  isUntouched({ options, multiple, size, selectedIndex }) {
    const all = [...options];
    if (multiple || size > 1 || all.some((option) => option.defaultSelected)) {
      return all.every((option) => option.selected === option.defaultSelected);
    }
    return selectedIndex === all.findIndex((option) => !option.disabled);
  },
  write(select, values) {
    const all = [...select.options];
    const chosen = values.flatMap((value) => all.find((option) => option.value === value) ?? []);
    if (values.length && !chosen.length) return;
    select.selectedIndex = -1;
    for (const option of chosen) option.selected = true;
    return [select, ...chosen];
  },
};

const hidden: Kind<HTMLInputElement, string> = {
  ...text,
  lacksDefault: true,
  isUntouched: ({ value }) => !value,
};

const folding: Kind<HTMLDetailsElement, boolean> = {
  lacksDefault: true,
  isUntouched: ({ open }) => !open,
  read: ({ open }) => open,
  write: (details, open) => [Object.assign(details, { open })],
};

const richText: Kind<Element, Node[]> = {
  lacksDefault: true,
  isUntouched: ({ textContent }) => !textContent?.trim(),
  read: (editor) => [...editor.childNodes].map((node) => node.cloneNode(true)),
  write(editor, nodes) {
    editor.textContent = '';
    editor.append(...nodes);
    return [editor];
  },
};

const custom: Kind<Custom, Partial<Custom>> = {
  lacksDefault: true,
  isUntouched: ({ value, checked }) => !(checked ?? value),
  read: (control) =>
    Object.fromEntries(
      (['value', 'checked'] as const)
        .filter((name) => hasSetter(control, name))
        .map((name) => [name, control[name]]),
    ),
  write: (control, state) => [Object.assign(control, state)],
};

function hasSetter(object: object | null, name: string): boolean {
  const own = object && Object.getOwnPropertyDescriptor(object, name);
  return own
    ? !!(own.set ?? own.writable)
    : !!object && hasSetter(Object.getPrototypeOf(object), name);
}

function kindOf(control: Element): Kind<Element, unknown> | undefined {
  if (control instanceof HTMLInputElement) {
    if (/^(button|submit|reset|image)$/.test(control.type)) return;
    if (control.type === 'hidden') return hidden;
    return /^(checkbox|radio)$/.test(control.type) ? tick : text;
  }
  if (control instanceof HTMLTextAreaElement) return text;
  if (control instanceof HTMLSelectElement) return choice;
  if (control instanceof HTMLDetailsElement) return folding;
  if (control.hasAttribute('contenteditable')) {
    return control.matches('[contenteditable=false]') ? undefined : richText;
  }
  return custom;
}

/** Passwords, files, and what the page has asked the browser not to remember. */
function isPrivate(control: Element): boolean {
  const { type, form } = control as HTMLInputElement;
  const asked = [control, form, ...lineOf(control)].find((each) =>
    each?.hasAttribute('autocomplete'),
  );
  return (
    type === 'password' ||
    type === 'file' ||
    /^off$|password|one-time-code/i.test(asked?.getAttribute('autocomplete') ?? '')
  );
}

/** The element that holds the state to which Alpine binds a control. */
function bindingScopeOf(control: Element): Element | null {
  return control.getAttributeNames().some((name) => name.startsWith('x-model'))
    ? control.closest('[x-data]')
    : null;
}

/** A note of a control's state, if it has any to keep. `isChosen` stands in for a radio's tick. */
export function noteField(control: Element, isChosen: boolean): Note | undefined {
  const kind = kindOf(control);
  if (!kind || isPrivate(control)) return;
  const isRadio = control.matches('input[type=radio]');
  // Checking the chosen radio unchecks the rest.
  if (isRadio && !isChosen && !(control as HTMLInputElement).checked) return;
  if (!isRadio && !kind.lacksDefault && kind.isUntouched(control)) return;
  const state = isRadio ? { checked: true } : kind.read(control);
  const scope = bindingScopeOf(control);
  let holders: Element[] | undefined;

  return (element, moment) => {
    // A password that was being shown is known for one only by its new copy.
    if (kindOf(element) !== kind || isPrivate(element)) return 'done';
    // Bound state that went with the old copy starts afresh after the wake, and overwrites the
    // control.
    const hasLostState = !!scope && !scope.isConnected;
    // Otherwise, what the page has set since it was given back, or on a control of its own making,
    // stands.
    const isPages = () =>
      holders?.every(({ isConnected }) => isConnected) || !kind.isUntouched(element);
    if (moment !== 'stamped' && !hasLostState && isPages()) return 'done';
    holders = kind.write(element, state);
    if (!holders || (hasLostState && moment !== 'later')) return 'retry';
    // A binding, or a component around the control, learns of the change only by these.
    if (hasLostState || (element.getRootNode() instanceof ShadowRoot && moment !== 'stamped')) {
      for (const type of ['input', 'change']) {
        element.dispatchEvent(new Event(type, { bubbles: true }));
      }
    }
    return 'done';
  };
}

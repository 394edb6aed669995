import { attempt } from '../../../src/errors.js';
import { subtreeOf } from '../../dom/tree.js';
import { isBoundField, needsClickToNotice } from '../../dom/workarounds/bound-fields.js';
import { resetControls } from './form-reset.js';
import { type Kind, kindOf, resetsItself, text } from './kinds.js';
import { useUpUndo } from './undo-history.js';

/** A control as the visitor found it. */
interface Found {
  state: unknown;
  /** What `setCustomValidity` had been given. */
  complaint: string;
}

/**
 * The fields, for one visit. Each goes back to its markup's default, as in a form's reset. One
 * whose markup cannot tell that goes back to how the visitor found it.
 */
export class Fields {
  readonly #found = new WeakMap<Element, Found>();
  #isVisited = false;

  /** Call it before the visitor's first input has had any effect. */
  noteStart(elements: Element[]): void {
    this.#isVisited = true;
    for (const element of elements) this.#note(element);
  }

  /**
   * For elements that have come since, as the visitor reaches for them. A bound field is left out,
   * since it may have been rendered with what this visitor typed before.
   */
  noteLate(elements: Element[]): void {
    for (const element of elements) {
      if (kindOf(element)?.lacksDefault) this.#note(element);
    }
  }

  clear(space: Element): void {
    const elements = subtreeOf(space);
    const controls = elements.filter(isOursToClear);
    const fields = controls.map((control) => {
      const kind = kindOf(control)!;
      return { control, kind, left: kind.read(control) };
    });
    useUpUndo(space);
    const outputs = elements.filter(({ localName }) => localName === 'output');
    resetControls([...controls.filter((control) => !kindOf(control)!.lacksDefault), ...outputs]);
    // All are read before any is told of, since a framework then renders the rest as they were.
    const changes = fields.map((field) => ({ ...field, fresh: this.#freshState(field) }));

    for (const { control, kind, left, fresh } of changes) {
      attempt(() => {
        const { isSame = Object.is } = kind;
        if (!isSame(kind.read(control), fresh)) kind.write(control, fresh);
        if (complaintOf(control)) {
          (control as HTMLInputElement).setCustomValidity(
            this.#found.get(control)?.complaint ?? '',
          );
        }
        if (!isSame(left, fresh) && !kind.isSilent) announce(control);
      });
    }
  }

  #note(control: Element): void {
    const kind = kindOf(control);
    if (!kind || this.#found.has(control)) return;
    this.#found.set(control, { state: kind.read(control), complaint: complaintOf(control) });
  }

  /** What a control is to hold, given that its form has just been reset. */
  #freshState({ control, kind, left }: { control: Element; kind: Kind; left: unknown }): unknown {
    const isInComponent = control.getRootNode() instanceof ShadowRoot;
    const isSetByScript = !resetsItself(control) && (isBoundField(control) || isInComponent);
    if (!kind.lacksDefault && !isSetByScript) return kind.read(control);
    if (!this.#isVisited) return left;
    const found = this.#found.get(control);
    if (found) return found.state;
    if (control.localName === 'dialog') return false;
    return kind === text && isBoundField(control) ? '' : kind.read(control);
  }
}

function isOursToClear(element: Element): boolean {
  return !!kindOf(element) && !resetsItself((element.getRootNode() as ShadowRoot).host);
}

function complaintOf(control: Element): string {
  const { validity, validationMessage } = control as HTMLInputElement;
  const canBeSet = 'setCustomValidity' in control;
  return canBeSet && validity?.customError ? validationMessage : '';
}

/** As for a user's change, so that the page's own copy of the state follows. */
function announce(control: Element): void {
  // Listeners take a radio's event to mean that it is the chosen one.
  if (control.matches('input[type=radio]:not(:checked)')) return;
  const types = needsClickToNotice(control) ? ['click', 'input', 'change'] : ['input', 'change'];
  for (const type of types) {
    control.dispatchEvent(new Event(type, { bubbles: true, composed: type !== 'change' }));
  }
}

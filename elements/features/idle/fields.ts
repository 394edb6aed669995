import { attempt } from '../../../src/errors.js';
import { dialog, type FieldKind, fieldKindOf, resetsItself, text } from '../../dom/field-kinds.js';
import { subtreeOf } from '../../dom/tree.js';
import { isBoundField, needsClickToNotice } from '../../dom/workarounds/bound-fields.js';
import { resetControls } from './form-reset.js';
import { useUpUndo } from './undo-history.js';

/** A control as the visitor found it. */
interface Found {
  state: unknown;
  /** What `setCustomValidity` had been given. */
  complaint: string;
}

/**
 * The fields, for one visit. Each goes back to its markup's default, as in a form's reset. One
 * whose markup cannot tell that goes back to how it was first noted.
 */
export class Fields {
  readonly #found = new WeakMap<Element, Found>();

  /** Call it before the visit has had any effect on these. An earlier note of one stands. */
  note(elements: Element[]): this {
    for (const element of elements) {
      const kind = fieldKindOf(element);
      if (!kind || this.#found.has(element)) continue;
      this.#found.set(element, { state: kind.read(element), complaint: complaintOf(element) });
    }
    return this;
  }

  /**
   * For elements that have come since, as the visitor reaches for them. A bound field is left out,
   * since it may have been rendered with what this visitor typed before.
   */
  noteLate(elements: Element[]): void {
    this.note(elements.filter(lacksDefault));
  }

  clear(space: Element): void {
    const elements = subtreeOf(space);
    const controls = elements.filter(isOursToClear);
    const fields = controls.map((control) => {
      const kind = fieldKindOf(control)!;
      return { control, kind, left: kind.read(control) };
    });
    useUpUndo(space);
    const outputs = elements.filter(({ localName }) => localName === 'output');
    resetControls([...controls.filter((control) => !lacksDefault(control)), ...outputs], space);
    // All are read before any is told of, since a framework then renders the rest as they were.
    const changes = fields.map((field) => ({
      ...field,
      fresh: this.#freshState(field.control, field.kind),
    }));

    for (const { control, kind, left, fresh } of changes) {
      attempt(() => {
        if (!kind.isSame(kind.read(control), fresh)) kind.write(control, fresh);
        if (complaintOf(control)) {
          (control as HTMLInputElement).setCustomValidity(
            this.#found.get(control)?.complaint ?? '',
          );
        }
        if (!kind.isSame(left, fresh) && !kind.isSilent) announce(control);
      });
    }
  }

  /** What a control is to hold, given that its form has just been reset. */
  #freshState(control: Element, kind: FieldKind): unknown {
    const isInComponent = control.getRootNode() instanceof ShadowRoot;
    const isSetByScript = !resetsItself(control) && (isBoundField(control) || isInComponent);
    if (!lacksDefault(control) && !isSetByScript) return kind.read(control);
    const found = this.#found.get(control);
    if (found) return found.state;
    if (kind === dialog) return false;
    return kind === text && isBoundField(control) ? '' : kind.read(control);
  }
}

/** Whether a form's reset leaves it as it is. */
function lacksDefault(element: Element): boolean {
  return !!fieldKindOf(element)?.lacksDefault && !resetsItself(element);
}

function isOursToClear(element: Element): boolean {
  return !!fieldKindOf(element) && !resetsItself((element.getRootNode() as ShadowRoot).host);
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

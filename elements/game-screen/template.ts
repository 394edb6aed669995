/**
 * The attributes by which a template is another library's: a directive such as Alpine's `x-if` or
 * Vue's `v-for`, in its `data-` spelling too, a Stimulus target, a custom element's `is`, or the
 * mark of a shadow root.
 */
const FOREIGN_ATTRIBUTES = [
  /^(?!data-|aria-|_).*[-:@.*#]/,
  /^data-(.*-)?(if|for|each|bind|teleport|.*-target)$/,
  /^(is|if|for|each|repeat|type|shadowrootmode)$/,
];

function isOwnTemplate(child: Element): child is HTMLTemplateElement {
  const isForeign = (name: string) => FOREIGN_ATTRIBUTES.some((pattern) => pattern.test(name));
  return child instanceof HTMLTemplateElement && !child.getAttributeNames().some(isForeign);
}

/** A copy of a screen's template, in the screen. */
export class Stamp {
  /** Copies the screen's template into it, if it has one. */
  static of(screen: Element): Stamp | undefined {
    const template = [...screen.querySelectorAll(':scope > template')].find(isOwnTemplate);
    return template && new Stamp(template);
  }

  readonly #template: HTMLTemplateElement;
  readonly #nodes: ChildNode[];
  /** What followed the copy when it was made. */
  readonly #next: ChildNode | null;

  private constructor(template: HTMLTemplateElement) {
    const content = document.importNode(template.content, true);
    this.#template = template;
    this.#nodes = [...content.childNodes];
    this.#next = template.nextSibling;
    template.after(content);
  }

  /**
   * Also removes what has taken the place of one of its nodes, as after an htmx swap. It would else
   * be there twice.
   */
  remove(): void {
    // A form's own `remove` is hidden by a button of that name.
    for (const node of [...this.#nodes, ...this.#substitutes()]) node.parentNode?.removeChild(node);
  }

  #substitutes(): ChildNode[] {
    const screen = this.#template.parentNode;
    const own = new Set(this.#nodes);
    const found = [];
    let before: ChildNode = this.#template;
    for (const node of this.#nodes) {
      if (node.parentNode === screen) before = node;
      // One that was only moved elsewhere has not been swapped.
      if (node.parentNode || !(node instanceof Element)) continue;
      let other = before.nextSibling;
      while (other && other !== this.#next && !own.has(other)) {
        found.push(other);
        other = other.nextSibling;
      }
    }
    return found;
  }
}

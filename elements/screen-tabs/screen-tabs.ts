import { html, LitElement, type TemplateResult } from 'lit';
import { report } from '../../src/errors.js';
import { triggeredBy } from '../../src/screens/trigger.js';
import { type AutoCloseable, closeAll } from '../../src/signals/closeable.js';
import { afterListeners, elementsInPath, listen } from '../dom/listen.js';
import { focusedElement, isInert, ancestorsOf } from '../dom/tree.js';
import {
  childEventsOf,
  readEarlyAttributes,
  resizeObserver,
} from '../dom/workarounds/simulated-dom.js';
import { focusClicked } from '../dom/workarounds/webkit.js';
import { nestingChanged, tabGroups, tabsChanged } from '../screen-space/nesting.js';
import type { ScreenSpaceElement } from '../screen-space/screen-space.js';
import { TabsAria } from './aria.js';
import { axisOfBar, buttonFor } from './bar-keys.js';
import { TabChangeEvent } from './events.js';
import { SafeBar } from './safe-bar.js';
import { Selection } from './selection.js';
import { takeShoulders } from './shoulders.js';
import { styles } from './styles.js';
import { barsOf, BUTTON, buttonsOf, isDisabled, isHidden, spacesOf, targetOf } from './tabs.js';

/**
 * Shows one of its `<screen-space>`s at a time, each with a stack of its own. An element with
 * `data-screen-tab` selects the space of that name.
 *
 * @tagname screen-tabs
 * @fires {TabChangeEvent} tab-change - Another tab has been selected. `from` and `to` are names.
 * @slot - The spaces, each with a `name`.
 * @slot bar - The tabs' buttons, or an element that holds them.
 * @csspart bar - The box around the bar.
 */
export class ScreenTabsElement extends LitElement {
  static override properties = {
    selected: { reflect: true },
  };

  static override styles = styles;

  readonly #selection = new Selection(this, (from) => this.#onChange(from));
  readonly #aria = new TabsAria(this);
  readonly #children = new MutationObserver(() => this.#followChildren());
  /** A button may be disabled or hidden by an attribute, or hidden by any rule of the page's. */
  readonly #buttonChanges = new MutationObserver(() => this.#aria.placeTabStop(this.selected));
  readonly #buttonSizes = resizeObserver(() => this.#aria.placeTabStop(this.selected));
  readonly #cleanups: AutoCloseable[] = [];

  constructor() {
    super();
    readEarlyAttributes(this);
  }

  /** The name of the tab that shows. Default: the first. */
  get selected(): string | undefined {
    return this.#selection.selected;
  }

  set selected(name: string | undefined) {
    this.#selection.select(name || undefined);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.performUpdate();
    tabGroups.set(this, () => this.#selection.use());
    this.#cleanups.push(
      () => tabGroups.delete(this),
      () => this.#stopObserving(),
      new SafeBar(this),
      takeShoulders(this, (step) => this.#step(step)),
    );
    const around = ancestorsOf(this).find(({ localName }) => localName === 'game-screen');
    const startAfresh = () => this.#selection.select(this.#selection.use().initial);
    if (around) this.#cleanups.push(listen(around, { 'screen-dispose': startAfresh }));
    this.#followChildren();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    closeAll(this.#cleanups);
  }

  protected override firstUpdated(): void {
    listen(childEventsOf(this), {
      click: (event) => this.#onClick(event),
      keydown: (event) => this.#onKeyDown(event),
    });
    // The page's styles decide which way the bar runs, and may change with its size.
    const bar = this.renderRoot.querySelector('#bar')!;
    listen(bar, { focusin: () => this.#aria.orient(axisOfBar(this)) });
  }

  protected override render(): TemplateResult {
    return html`<div id="bar" part="bar"><slot name="bar"></slot></div><div id="tabs"><slot></slot></div>`;
  }

  #followChildren(): void {
    const children = this.#children;
    this.#stopObserving();
    children.observe(this, { childList: true });
    for (const space of spacesOf(this)) children.observe(space, { attributeFilter: ['name'] });
    for (const bar of barsOf(this)) {
      children.observe(bar, {
        subtree: true,
        childList: true,
        attributeFilter: ['data-screen-tab'],
      });
      const attributeFilter = ['disabled', 'hidden', 'inert', 'class', 'style'];
      this.#buttonChanges.observe(bar, { subtree: true, attributeFilter });
    }
    for (const button of buttonsOf(this)) this.#buttonSizes.observe(button);
    this.#selection.refresh();
  }

  #stopObserving(): void {
    this.#children.disconnect();
    this.#buttonChanges.disconnect();
    this.#buttonSizes.disconnect();
  }

  #onChange(from: string | undefined): void {
    const { tabs, selected } = this.#selection;
    const buttons = buttonsOf(this);
    this.#aria.update(tabs, selected);
    if (from && buttons.includes(focusedElement()!)) {
      buttons.find((button) => targetOf(button) === selected)?.focus();
    }
    this.requestUpdate('selected', this.getAttribute('selected'));
    tabsChanged.emit();
    nestingChanged.emit();
    const change = from && selected && new TabChangeEvent(from, selected);
    if (change) this.dispatchEvent(change);
  }

  #onClick(event: MouseEvent): void {
    const path = elementsInPath(event);
    const inside = path.slice(0, path.indexOf(this));
    const button = inside.find((element) => element.matches(BUTTON)) as HTMLElement | undefined;
    if (!button || isInert(button) || isDisabled(button)) return;
    if ((event.ctrlKey || event.metaKey || event.shiftKey) && button.matches('a[href]')) return;
    const name = targetOf(button);
    // Where tabs are nested, the innermost `<screen-tabs>` that has the name takes the click.
    const hosts = ancestorsOf(button).filter((element) => tabGroups.has(element));
    const owner = hosts.find((host) => tabGroups.get(host)!().has(name)) ?? hosts[0];
    if (owner !== this) return;
    afterListeners(event, () => {
      if (event.defaultPrevented) return;
      // A link or a submit button would load a page.
      event.preventDefault();
      focusClicked(button);
      triggeredBy('button', () => this.#press(name));
    });
  }

  #press(name: string): void {
    const selection = this.#selection;
    const tab = selection.tabs.get(name);
    if (!tab) return selection.warnOfUnknown(name);
    if (name !== selection.selected) return selection.select(name);
    const space = tab.space as ScreenSpaceElement;
    if (space.bottom) space.popTo(space.bottom, { animate: true }).catch(report);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const from = focusedElement();
    if (event.defaultPrevented || !from || !buttonsOf(this).includes(from)) return;
    const to = buttonFor(event, from, this);
    if (!to) return;
    event.preventDefault();
    to.focus();
    this.#selection.select(targetOf(to));
  }

  /** Selects a neighbour in the bar's order. It wraps, and skips disabled and hidden buttons. */
  #step(step: number): void {
    const { names, selected } = this.#selection;
    const buttons = buttonsOf(this);
    // If the page hides the whole bar, a gamepad's shoulder buttons still switch tabs.
    const isBarShown = buttons.some((button) => !isHidden(button, this));
    const isUsable = (button: Element) =>
      !isDisabled(button) && !(isBarShown && isHidden(button, this));
    const isOffered = (button: Element) => isUsable(button) || targetOf(button) === selected;
    const inBar = buttons.filter(isOffered).map(targetOf);
    const order = inBar.length ? inBar.filter((name) => this.#selection.has(name)) : names;
    const next = order[(order.indexOf(selected!) + step + order.length) % order.length];
    if (next) this.#selection.select(next);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'screen-tabs': ScreenTabsElement;
  }
}

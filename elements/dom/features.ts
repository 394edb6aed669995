// How a feature plugs into a tag. The tag knows its features by name alone, and imports none of
// them.
import { adoptStyles, type CSSResult, type LitElement, type ReactiveController } from 'lit';
import type { Closeable } from '../../src/signals/closeable.js';
import { Signal } from '../../src/signals/signal.js';
import { pageLoading } from './page-loading.js';
import { warnOnce } from './warn.js';

/** A feature's part in one element. Each tag adds hooks of its own to these. */
export interface Plugin {
  /** Called before each of the element's updates, as after a change of attribute. */
  update?(): void;
  /** Gives the plug-in's part of the element's shadow root. */
  render?(): unknown;
  close?(): void;
}

export interface Feature<Context, P extends Plugin> {
  /** The name of the feature's folder, and so of its import. */
  name: string;
  /** These styles go into the element's shadow root. */
  styles?: CSSResult;
  plugInto(context: Context): P;
}

/**
 * How an element uses a feature: a selector for content in it, or a test of the element itself,
 * which may be in a template, and so not upgraded.
 */
export type Use = string | Test;

type Test = (element: HTMLElement) => unknown;

/** Tests whether any of these properties is set, or in a template its attribute. */
export function attribute(...names: string[]): Test {
  const isSet = (element: HTMLElement, name: string) => {
    const value = Reflect.get(element, name);
    if (value !== undefined) return value !== null && value !== false;
    return element.hasAttribute(name.replace(/[A-Z]/g, '-$&'));
  };
  return (element) => names.some((name) => isSet(element, name));
}

/** The autoloading entry fills this in. With any other, a missing feature is warned of. */
export const autoloader: {
  load?(name: string, user: Element): void;
  /** Fetches the feature that a space's method needs. The space does not start meanwhile. */
  loadForCall?(name: string, space: Element): Promise<void>;
  /** While a space lacks something that it must have before it starts, a promise for that. */
  whenReady?(space: HTMLElement): Promise<unknown> | undefined;
} = {};

/** The names of the features that are loaded, for any tag. */
export const loadedNames = new Set<string>();

export function notLoaded(name: string): string {
  return `the ${name} feature is not loaded: import 'screen-space/features/${name}.js'`;
}

/** The features that are loaded for one tag. */
export class Features<Context, P extends Plugin> {
  readonly loaded: Feature<Context, P>[] = [];
  readonly added = new Signal<Feature<Context, P>>();
  /** For each feature by name, how an element of this tag uses it. */
  readonly uses: Record<string, Use>;

  constructor(uses: Record<string, Use>) {
    this.uses = uses;
  }

  add(feature: Feature<Context, P>): void {
    loadedNames.add(feature.name);
    this.loaded.push(feature);
    this.added.emit(feature);
  }
}

/**
 * How many features' styles each element has. Before Safari 16.4, each adoption adds `<style>`
 * elements for good.
 */
const adoptedCounts = new WeakMap<Element, number>();

/** The plug-ins of one element, until `close`. A feature that is loaded meanwhile joins at once. */
export class Plugins<
  Context extends { host: LitElement },
  P extends Plugin,
> implements ReactiveController {
  readonly all: P[] = [];
  readonly #features: Features<Context, P>;
  readonly #context: Context;
  readonly #arrivals: Closeable;

  constructor(features: Features<Context, P>, context: NoInfer<Context>) {
    this.#features = features;
    this.#context = context;
    this.#plug(features.loaded);
    this.#arrivals = features.added.connect((feature) => this.#plug([feature]));
    context.host.addController(this);
  }

  hostUpdate(): void {
    for (const plugin of this.all) plugin.update?.();
    this.checkUses();
  }

  render(): unknown[] {
    return this.all.map((plugin) => plugin.render?.());
  }

  /** Checks every use that the tag has listed. */
  checkUses(): void {
    const { host } = this.#context;
    for (const [name, use] of Object.entries(this.#features.uses)) {
      this.need(name, () => (typeof use === 'string' ? host.querySelector(use) : use(host)));
    }
  }

  /**
   * If a feature is used but missing, this has it loaded. Where nothing loads features, it names
   * the import, once the page's scripts have had their turn.
   */
  async need(name: string, isUsed: () => unknown): Promise<void> {
    if (loadedNames.has(name) || !isUsed()) return;
    if (autoloader.load) return autoloader.load(name, this.#context.host);
    await pageLoading();
    if (loadedNames.has(name)) return;
    warnOnce(this.#context.host, notLoaded(name));
  }

  close(): void {
    const { host } = this.#context;
    this.#arrivals.close();
    host.removeController(this);
    for (const plugin of this.all.splice(0)) plugin.close?.();
    host.requestUpdate();
  }

  #plug(features: Feature<Context, P>[]): void {
    const { host } = this.#context;
    const featureStyles = this.#features.loaded.flatMap(({ styles }) => styles ?? []);
    if (featureStyles.length > (adoptedCounts.get(host) ?? 0)) {
      const { elementStyles } = host.constructor as typeof LitElement;
      adoptedCounts.set(host, featureStyles.length);
      // The element's own styles come last, since they may be a subclass's.
      adoptStyles(host.shadowRoot!, [...featureStyles, ...elementStyles]);
    }
    for (const feature of features) this.all.push(feature.plugInto(this.#context));
    host.requestUpdate();
  }
}

import { css, html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import type { Dialect, MessageBundle } from '../../src/messages/index.js';
import { type Resolvers, withResolvers } from '../../src/signals/promises.js';
import { readEarlyAttributes } from '../dom/workarounds/simulated-dom.js';
import { observeAttributes, translateTree } from './attributes.js';
import { addProvider, isRefreshDue, refresh, removeProvider, retry } from './page.js';
import { sourcesOf } from './source.js';
import { Translator } from './translator.js';

/**
 * Gives a bundle of translated messages to every `<message-text>` and `data-message-*` attribute
 * inside, each in its nearest `lang`, and follows changes to it. Takes no part in layout.
 *
 * @tagname message-bundle
 * @attr {string} src - The bundle's address without locale or extension, such as `i18n/shop`,
 *   or with `{locale}` for the tag, such as `i18n/{locale}.json`.
 * @attr {string} base - The folder that bundle names start from; `src` is then a name in it.
 *   Default: the folder of `src`.
 * @attr {string} locales - The translations that exist, such as `de fr pt-BR`, to spare failed
 *   requests.
 * @attr {string} default-locale - With `{locale}` in `src`, the files to fall back on. Default:
 *   `en`.
 * @attr {'plain' | 'quote'} apostrophes - `quote` reads `''` and `'{'` as `java.text.MessageFormat`
 *   does. Default: `plain`.
 * @attr {'i18next' | 'icu' | 'java' | 'chrome'} dialect - Reads every file by these rules; `icu` is
 *   FormatJS's. Default: each file's content decides.
 * @fires {BundleChangeEvent} bundle-change - The first language, another language or another `src`
 *   is showing.
 * @fires {BundleErrorEvent} bundle-error - A file could not be loaded. The text that was showing
 *   stays.
 * @slot - The content to translate.
 */
export class MessageBundleElement extends LitElement {
  static override properties = {
    src: {},
    base: {},
    locales: {},
    defaultLocale: { attribute: 'default-locale' },
    apostrophes: {},
    dialect: {},
  };

  static override styles = css`
    :host {
      display: contents;
    }
    :host([hidden]) {
      display: none;
    }
  `;

  /**
   * The bundle's address without locale or extension, such as `i18n/shop`, or with `{locale}` for
   * the tag, such as `i18n/{locale}.json`.
   */
  declare src: string | undefined;
  /**
   * The folder that bundle names start from; `src` is then a name in it. Default: the folder of
   * `src`.
   */
  declare base: string | undefined;
  /** The translations that exist, as an array or separated by spaces. */
  declare locales: string | readonly string[] | undefined;
  /** With `{locale}` in `src`, the files to fall back on. Default: `en`. */
  declare defaultLocale: string | undefined;
  /** `quote` reads `''` and `'{'` as `java.text.MessageFormat` does. Default: `plain`. */
  declare apostrophes: 'plain' | 'quote' | undefined;
  /** Reads every file by these rules; `icu` is FormatJS's. Default: each file's content decides. */
  declare dialect: Dialect | undefined;

  readonly #translator = new Translator(this);
  #attributeObserver?: MutationObserver;
  #ready?: Resolvers<MessageBundle | undefined>;

  constructor() {
    super();
    readEarlyAttributes(this);
  }

  /** The bundle in the language that is showing, for scripts; `undefined` until one has loaded. */
  get bundle(): MessageBundle | undefined {
    return this.#translator.bundle;
  }

  /**
   * Resolves to `bundle` once everything inside shows the language that is set now. Never rejects:
   * it resolves to `undefined` if a load fails, or if the element leaves the page first.
   */
  get ready(): Promise<MessageBundle | undefined> {
    this.#ready ??= withResolvers();
    refresh().then(() => this.#settle());
    return this.#ready.promise;
  }

  /**
   * Tries the loads that failed again, as setting `lang` and coming back online also do. Returns
   * `ready`.
   */
  retry(): Promise<MessageBundle | undefined> {
    retry();
    return this.ready;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    addProvider(this, {
      translate: (element, message, args) => this.#translator.translate(element, message, args),
      refresh: () => this.#refresh(),
    });
    this.#attributeObserver = observeAttributes(this);
    retry();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeProvider(this);
    this.#attributeObserver?.disconnect();
    // This is deferred, since a move connects the element again at once.
    refresh().then(() => this.#settle());
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.size) return;
    this.#translator.sourceFor = sourcesOf(this);
    retry();
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }

  #refresh(): void {
    // Settings that were changed a moment ago must count already.
    this.performUpdate();
    this.#translator.refresh();
    translateTree(this);
    queueMicrotask(() => this.#settle());
  }

  #settle(): void {
    const { status, bundle } = this.#translator;
    // A refresh that is due may find more to load, and ends here again.
    if (this.isConnected && (status === 'loading' || isRefreshDue())) return;
    this.#ready?.resolve(status === 'loaded' ? bundle : undefined);
    this.#ready = undefined;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'message-bundle': MessageBundleElement;
  }
}

// The types that both bindings publish. They are derived from the tags, and so follow them.
import type { LitElement } from 'lit';
import type { GameScreenElement, MessageBundleElement, ScreenSpaceElement } from '../classes.js';

export type { GameScreenElement, MessageBundleElement, ScreenSpaceElement };

type IfSame<One, Other, Then> =
  (<T>() => T extends One ? 1 : 2) extends <T>() => T extends Other ? 1 : 2 ? Then : never;

/** The names of a tag's own properties that can be set. */
type SettingOf<Tag> = {
  [Name in keyof Tag]-?: Tag[Name] extends (...args: never[]) => unknown
    ? never
    : IfSame<Pick<Tag, Name>, Record<Name, Tag[Name]>, Name>;
}[Exclude<keyof Tag, keyof LitElement | 'playing'>];

type KebabCase<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${KebabCase<Rest>}`
  : '';

type PascalCase<Name extends string> = Name extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${PascalCase<Rest>}`
  : Capitalize<Name>;

type AttributeOf<Name> = Name extends 'closedBy'
  ? 'closedby'
  : Name extends 'sheetIndex'
    ? never
    : KebabCase<Name>;

/** A tag's settings, each under its property's name and its attribute's. */
export type Settings<Tag> = {
  [Name in SettingOf<Tag> as Name | AttributeOf<Name>]?: Tag[Name] | undefined;
};

type EventMap = GlobalEventHandlersEventMap;

/** The events of a space and of a screen. Either can capture those of the tags inside it. */
type OwnEvent = Extract<keyof EventMap, `${'screen' | 'sheet' | 'play'}-${string}`>;

export type Handlers = {
  [Type in OwnEvent as `on${PascalCase<Type> | Type}${'' | 'Capture'}`]?:
    ((event: EventMap[Type]) => void) | undefined;
};

/** One stay of a screen in the stack, as its content sees it. */
export interface ScreenState {
  /** The `<game-screen>`. For a `multiple` screen, it is this stay's copy. */
  readonly element: GameScreenElement;
  readonly params: GameScreenElement['params'];
  /** Whether it is at rest on top. */
  readonly focused: boolean;
  /** With `gameplay`: whether the player is in the game. */
  readonly playing: boolean;
  readonly setParams: GameScreenElement['setParams'];
  readonly answer: GameScreenElement['answer'];
}

/** The messages of a `<message-bundle>`, in the language that it shows. */
export interface Messages {
  /** Translates a key or a compound key. Until a bundle has loaded, it gives the key. */
  readonly t: (key: string, ...args: unknown[]) => string;
  /** The `MessageBundle`, once one has loaded. */
  readonly bundle: MessageBundleElement['bundle'];
}

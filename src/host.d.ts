// What browsers, workers and Node offer beyond ECMAScript. The core may use nothing else.

declare const console: { error(...data: unknown[]): void; warn(...data: unknown[]): void };
declare const performance: { now(): number };
declare function setTimeout(callback: () => void, ms: number): number;
declare function clearTimeout(id: number): void;

// Node lacks these, so they are reached through `globalThis` and tested first.
declare var reportError: ((error: unknown) => void) | undefined;
declare var ErrorEvent: (new (type: string, init: object) => object) | undefined;
declare var dispatchEvent: ((event: object) => boolean) | undefined;
declare var requestAnimationFrame: ((callback: (time: number) => void) => number) | undefined;
declare function cancelAnimationFrame(id: number): void;

// As much of the Encoding, File and Fetch standards as reading message files needs.
declare class TextDecoder {
  constructor(encoding?: string, options?: { fatal?: boolean });
  decode(bytes: ArrayBufferView): string;
}
declare class Blob {
  constructor(parts: Uint8Array[]);
  arrayBuffer(): Promise<ArrayBuffer>;
}
declare function fetch(url: string): Promise<{
  ok: boolean;
  status: number;
  headers: { get(name: string): string | null };
  body: {
    getReader(): { read(): Promise<{ value?: Uint8Array }>; cancel(): Promise<void> };
  } | null;
  arrayBuffer(): Promise<ArrayBuffer>;
}>;

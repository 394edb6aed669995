// What browsers, workers and Node offer beyond ECMAScript. The core may use nothing else.

declare const console: { error(...data: unknown[]): void; warn(...data: unknown[]): void };
declare const performance: { now(): number };
declare function setTimeout(callback: () => void, ms: number): number;
declare function clearTimeout(id: number): void;

// Node lacks these, so they are reached through `globalThis` and tested first.
declare var reportError: ((error: unknown) => void) | undefined;
declare var requestAnimationFrame: ((callback: (time: number) => void) => number) | undefined;
declare function cancelAnimationFrame(id: number): void;

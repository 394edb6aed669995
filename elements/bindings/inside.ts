/** Gives what a parent provides, or throws for a component or a hook that is outside any. */
export function inside<T>(parent: 'Space' | 'Screen', user: string, provided: T | null): T {
  if (provided) return provided;
  throw new Error(`${user} must be used inside a <${parent}>`);
}

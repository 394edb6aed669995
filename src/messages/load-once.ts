/** Runs `load` once for each key and shares the result. A failure is forgotten, so that the next call tries again. */
export function loadOnce<T>(load: (key: string) => Promise<T>): (key: string) => Promise<T> {
  const results = new Map<string, Promise<T>>();
  return (key) => {
    let result = results.get(key);
    if (!result) {
      results.set(key, (result = load(key)));
      result.catch(() => results.delete(key));
    }
    return result;
  };
}

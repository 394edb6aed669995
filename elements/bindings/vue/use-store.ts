import { onScopeDispose, type ShallowRef, shallowRef } from 'vue';
import type { Store } from '../store.js';

/** A ref that follows a store for as long as the current component lasts. */
export function useStore<T>(store: Store<T>): ShallowRef<T> {
  const value = shallowRef(store.get()) as ShallowRef<T>;
  const unsubscribe = store.subscribe(() => {
    value.value = store.get();
  });
  onScopeDispose(unsubscribe);
  return value;
}

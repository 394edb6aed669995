/** The work of an event's `waitUntil`: its sender reads `promises` once the listeners have run. */
export function addWait(event: Event & { promises: unknown[] }, promise: unknown): void {
  if (!event.eventPhase) {
    throw new Error(`waitUntil must be called during ${event.type}, before any await`);
  }
  event.promises.push(promise);
}

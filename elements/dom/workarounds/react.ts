// What only React needs.

/**
 * Whether the whole document is a React root, as under Next.js. React then takes every handler's
 * events from listeners on the document.
 */
export function isDocumentReactRoot(): boolean {
  return Object.keys(document).some((key) => key.startsWith('__reactContainer'));
}

type WithReactProps = Element & Record<string, { autoFocus?: boolean } | undefined>;

/**
 * For `autoFocus`, React writes no attribute, and calls `focus()` once as it renders, when a screen
 * cannot take the focus yet. This gives those controls the attribute, if React made their ancestor.
 */
export function writeReactAutofocus(ancestor: Element): void {
  // React has made the parent of a `multiple` screen's copy, but not the copy.
  const names = [...Object.keys(ancestor), ...Object.keys(ancestor.parentElement ?? {})];
  const key = names.find((name) => name.startsWith('__reactProps'));
  if (!key) return;
  for (const control of ancestor.querySelectorAll<WithReactProps>('button,input,select,textarea')) {
    const isAsking = control[key]?.autoFocus;
    if (isAsking != null) control.toggleAttribute('autofocus', isAsking);
  }
}

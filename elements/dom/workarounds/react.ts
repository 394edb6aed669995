// What only React needs.

/**
 * Whether the whole document is a React root, as under Next.js. React then takes every handler's
 * events from listeners on the document.
 */
export function isDocumentReactRoot(): boolean {
  return Object.keys(document).some((key) => key.startsWith('__reactContainer'));
}

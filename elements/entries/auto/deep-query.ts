// Searches through open shadow roots. The browser does the matching, which on a long list is
// much quicker than a test of each element in script.
import { subtreeOf } from '../../dom/tree.js';

/** The elements at or under `root` that have an open shadow root, in other such roots too. */
export function hostsIn(root: Element): Element[] {
  return subtreeOf(root).filter(({ shadowRoot }) => shadowRoot);
}

/** The elements under `root` that match, and then those in each host's shadow root. */
export function queryDeep(root: Element, selector: string, hosts = hostsIn(root)): Element[] {
  const scopes = [root, ...hosts.map((host) => host.shadowRoot!)];
  return scopes.flatMap((scope) => [...scope.querySelectorAll(selector)]);
}

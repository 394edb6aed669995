// Searches through open shadow roots. On a long list, this costs a part of what it does to test
// each element of `subtreeOf`, since the browser does the matching.

/** The elements at or under `root` that have an open shadow root, in other such roots too. */
export function hostsIn(root: Node): Element[] {
  const hosts = [];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
  for (let node: Node | null = root; node; node = walker.nextNode()) {
    const { shadowRoot } = node as Element;
    if (shadowRoot) hosts.push(node as Element, ...hostsIn(shadowRoot));
  }
  return hosts;
}

/** The elements under `root` that match, and then those in each host's shadow root. */
export function queryDeep(root: Element, selector: string, hosts = hostsIn(root)): Element[] {
  const scopes = [root, ...hosts.map((host) => host.shadowRoot!)];
  return scopes.flatMap((scope) => [...scope.querySelectorAll(selector)]);
}

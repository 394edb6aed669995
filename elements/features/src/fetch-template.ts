// Fetches each address once, and parses the answer.
import { dropBody, readBody } from '../../../src/read-body.js';

const MAX_BYTES = 1_000_000;
/** A Content Security Policy names this in its `trusted-types`. */
const POLICY_NAME = 'screen-space';

interface Policy {
  createHTML(text: string): string;
}

const templates = new Map<string, HTMLTemplateElement>();
const underWay = new Map<string, Promise<void>>();
let policy: Policy | undefined;

export function templateAt(address: string): HTMLTemplateElement | undefined {
  return templates.get(address);
}

/** A failure is not kept, so the next call tries again. */
export function fetchTemplate(address: string): Promise<void> {
  const fetchAndKeep = async () => {
    try {
      templates.set(address, parse(await fetchHtml(address)));
    } finally {
      underWay.delete(address);
    }
  };
  if (!underWay.has(address)) underWay.set(address, fetchAndKeep());
  return underWay.get(address)!;
}

export function forgetTemplates(): void {
  templates.clear();
}

async function fetchHtml(address: string): Promise<string> {
  // This mode also refuses a redirect to another origin.
  const response = await fetch(address, { mode: 'same-origin' });
  const type = response.headers.get('content-type') ?? '';
  if (!response.ok || !/^text\/html\s*(;|$)/i.test(type)) {
    dropBody(response);
    const answer = response.ok ? `with ${type || 'no type'}, and not text/html` : response.status;
    throw new Error(`the server answered ${answer}`);
  }
  const bytes = await readBody(response, (size) => {
    if (size > MAX_BYTES) throw new RangeError(`it is larger than ${MAX_BYTES} bytes`);
  });
  return new TextDecoder(/charset="?([\w-]+)/i.exec(type)?.[1]).decode(bytes);
}

/** A script that is parsed in this way never runs, nor does a copy of it. */
function parse(text: string): HTMLTemplateElement {
  const { trustedTypes } = globalThis as {
    trustedTypes?: { createPolicy(name: string, rules: Policy): Policy };
  };
  policy ??= trustedTypes?.createPolicy(POLICY_NAME, { createHTML: (html) => html });
  const template = document.createElement('template');
  template.innerHTML = policy?.createHTML(text) ?? text;
  if (template.content.querySelector('screen-space[history]')) {
    throw new Error("the server answered with the app's own page, so the file is probably missing");
  }
  return template;
}

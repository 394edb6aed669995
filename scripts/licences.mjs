// The licence notices that a bundled script must carry.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

function packageIn(folder) {
  const { name } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} is bundled, but has no licence file`);
  return { name, licence: readFileSync(join(folder, file), 'utf8').trim() };
}

/**
 * A comment with our licence, and that of each package from which one of `files` comes. Equal texts
 * stand once.
 */
export function licenceNotice(files) {
  const folders = new Set(files.flatMap((file) => file.match(PACKAGE_FOLDER)?.[0] ?? []));
  const namesByLicence = new Map();
  for (const { name, licence } of ['.', ...[...folders].sort()].map(packageIn)) {
    namesByLicence.set(licence, [...(namesByLicence.get(licence) ?? []), name]);
  }
  const sections = [...namesByLicence].map(
    ([licence, names]) => `${names.join(', ')}\n\n${licence}`,
  );
  return `/*! @license\n\n${sections.join('\n\n---\n\n')}\n*/`;
}

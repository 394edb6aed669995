import { writeFileSync } from 'node:fs';
import {
  getVsCodeCssCustomData,
  getVsCodeHtmlCustomData,
} from 'custom-element-vs-code-integration';
import { elementsOf } from './elements.mjs';
import { GLOBAL_ATTRIBUTES } from './global-attributes.mjs';

/** Writes VS Code's custom data for HTML and for CSS. */
export function writeEditorData(manifest, folder) {
  const copy = structuredClone(manifest);
  // The generator offers every member of a union as a value, but only the strings can be written in
  // an attribute.
  for (const { type } of elementsOf(copy).flatMap(({ attributes }) => attributes)) {
    if (type.text !== 'boolean') type.text = type.text.match(/'[^']*'/g)?.join(' | ') ?? 'string';
  }
  for (const [language, generate] of Object.entries({
    html: getVsCodeHtmlCustomData,
    css: getVsCodeCssCustomData,
  })) {
    const data = JSON.parse(generate(copy, { hideLogs: true }));
    if (language === 'html') data.globalAttributes = GLOBAL_ATTRIBUTES;
    writeFileSync(
      `${folder}/vscode.${language}-custom-data.json`,
      `${JSON.stringify(data, null, 2)}\n`,
    );
  }
}

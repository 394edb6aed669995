import { elementsOf } from './elements.mjs';

/** The order in which a reader meets them. Any other element comes last. */
const LEADING = ['screen-space', 'game-screen', 'screen-tabs', 'flick-scroller'];

const HEAD = `<!-- Generated from the class comments by \`npm run manifest\`. -->

# Elements

The attributes, properties, methods, events and styling hooks of each element. A bad value warns once on the console and
falls back to the default. Events do not bubble, so listen on the element itself.`;

const code = (text) => (text ? `\`${text}\`` : '');
const typeOf = ({ type }) => code(type?.text.replace(' | undefined', ''));
/** A comment may have several lines, and a table's cell has one. */
const cellOf = (text) => text.replaceAll('|', '\\|').replace(/\s*\n\s*/g, ' ');
const row = (cells) => `| ${cells.map(cellOf).join(' | ')} |`;

function meaningOf({ name, description, default: initial }) {
  if (!description) throw new Error(`"${name}" has no comment, so its row would be empty`);
  const isWorthSaying =
    initial && !["''", 'false'].includes(initial) && !description.includes('Default:');
  return isWorthSaying
    ? `${description} Default: ${code(initial.replaceAll("'", ''))}.`
    : description;
}

function signatureOf({ name, parameters = [] }) {
  const names = parameters.map(
    (each) =>
      `${each.name.replace(/ = [^,}]*[^,} ]/g, '')}${each.optional || each.default ? '?' : ''}`,
  );
  return code(`${name}(${names.join(', ')})`);
}

/** Each row ends with the item's meaning. A table without items is left out. */
function table(headings, items = [], cellsOf) {
  const rows = items.map((item) => row([...cellsOf(item), meaningOf(item)]));
  return rows.length
    ? [row([...headings, 'Meaning']), `|${'---|'.repeat(headings.length + 1)}`, ...rows].join('\n')
    : [];
}

function section({
  name,
  tagName,
  description,
  members,
  events,
  slots,
  cssParts,
  cssProperties,
  cssStates,
}) {
  const fields = members.filter(({ kind }) => kind === 'field');
  const settings = fields.filter(({ readonly }) => !readonly);
  const state = fields.filter(({ readonly }) => readonly);
  const methods = members.filter(({ kind }) => kind === 'method');
  return [
    `## \`<${tagName}>\``,
    `${description} Its class is ${code(name)}.`,
    table(['Attribute', 'Property', 'Type'], settings, (field) => [
      code(field.attribute),
      code(field.name),
      typeOf(field),
    ]),
    table(['Read-only property', 'Type'], state, (field) => [
      code(field.name),
      code(field.type?.text),
    ]),
    table(['Method', 'Returns'], methods, (method) => [
      signatureOf(method),
      code(method.return?.type.text),
    ]),
    table(['Event', 'Class'], events, (event) => [code(event.name), typeOf(event)]),
    table(['Slot'], slots, (slot) => [code(slot.name) || '(default)']),
    table(['CSS part'], cssParts, (part) => [code(part.name)]),
    table(['CSS property'], cssProperties, (property) => [code(property.name)]),
    table(['CSS state'], cssStates, (each) => [code(each.name)]),
  ].flat();
}

/** The text of docs/elements.md. */
export function referencePage(manifest) {
  const rank = ({ tagName }) =>
    LEADING.includes(tagName) ? LEADING.indexOf(tagName) : LEADING.length;
  const elements = elementsOf(manifest).sort((a, b) => rank(a) - rank(b));
  return `${[HEAD, ...elements.flatMap(section)].join('\n\n')}\n`;
}

// Checks the tables against the "Fixed Fields" tables in the specifications' texts.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';

const TEXTS = {
  'openapi-2.0.md': 'openapi-2',
  'openapi-3.0.4.md': 'openapi-3-0',
  'openapi-3.1.2.md': 'openapi-3-1',
  'openapi-3.2.0.md': 'openapi-3-2',
  'asyncapi-2.6.0.md': 'asyncapi-2',
  'asyncapi-3.1.0.md': 'asyncapi-3',
  'arazzo-1.0.1.md': 'arazzo-1',
  'arazzo-1.1.0.md': 'arazzo-1',
  'overlay-1.1.0.md': 'overlay-1',
};
const ROOT_HEADINGS = ['openapi', 'asyncapi', 'arazzospecification', 'overlay'];
const RENAMED = { expressiontype: 'criterionexpressiontype', component: 'components' };
const PROTOCOL_CLASSES = { websockets: 'websocket' };

const plain = (markdown) => markdown.replace(/^.*<\/a>|<[^>]*>|\]\([^)]*\)|[`*[\]]/g, '').trim();
const squeezed = (name) => name.toLowerCase().replace(/object$|[^a-z\d]/g, '');

/** The field names in a text's tables, by the last heading before them that `isOwner` accepts. */
function fieldsByHeading(file, isOwner) {
  const found = new Map();
  let heading;
  let isFieldTable = false;
  for (const line of fs
    .readFileSync(file, 'utf8')
    .replace(/^\s*```[^]*?^\s*```/gm, '')
    .split('\n')) {
    const title = /^#+ (.*)/.exec(line)?.[1];
    if (title && isOwner(plain(title))) heading = plain(title);
    const first = line.includes('|') ? plain(line.replace(/^\s*\|/, '').split('|')[0]) : undefined;
    if (first === undefined || first === 'Field Name') isFieldTable = first !== undefined;
    else if (isFieldTable && heading && !/^[-: ]+$|^\^x-/.test(first))
      found.set(heading, [...(found.get(heading) ?? []), first.replace(/\s/g, '')]);
  }
  return found;
}

/** The names of all fields in a type and the unnamed types inside it, plain and as `outer.inner`. */
function nestedFields(type) {
  const inner = [type.item, type.value, ...(type.options ?? [])]
    .filter(Boolean)
    .flatMap(nestedFields);
  const own = Object.entries(type.fields ?? {}).flatMap(([name, field]) => [
    name,
    ...nestedFields(field).flatMap((rest) => [rest, `${name}.${rest}`]),
  ]);
  return [...own, ...inner];
}

async function entriesOf(namespace) {
  const { definition } = (await import(`@specdom/ns-${namespace}`)).default;
  const entries = new Map(
    Object.entries(definition.tables).map(([name, type]) => [squeezed(name), type]),
  );
  for (const heading of ROOT_HEADINGS) entries.set(heading, definition.tables[definition.root]);
  return entries;
}

const namesObject = (title) => /^(?:[A-Z]\w* )+Object$/.test(title);

const hasAll = (fields, known) => () =>
  assert.deepEqual(
    fields.filter((field) => !known.includes(field)),
    [],
  );

export async function fixedFields(shared) {
  const checks = [];
  let count = 0;
  const add = (title, fields, known) => {
    checks.push([title, hasAll(fields, known)]);
    count += fields.length;
  };

  for (const [text, namespace] of Object.entries(TEXTS)) {
    const entries = await entriesOf(namespace);
    for (const [heading, fields] of fieldsByHeading(
      path.join(shared, 'specs', text),
      namesObject,
    )) {
      const name = squeezed(heading);
      add(
        `${text}: ${heading}`,
        fields,
        Object.keys(entries.get(RENAMED[name] ?? name)?.fields ?? {}),
      );
    }
  }

  const bindings = path.join(shared, 'specs/asyncapi-bindings');
  for (const namespace of ['asyncapi-2', 'asyncapi-3']) {
    const entries = await entriesOf(namespace);
    for (const text of fs.readdirSync(bindings)) {
      const protocol = text.replace(/[-.].*/, '');
      for (const [heading, fields] of fieldsByHeading(path.join(bindings, text), (title) =>
        /^(?:Server|Channel|Operation|Message) Binding/i.test(title),
      )) {
        const entry = entries.get(
          `${PROTOCOL_CLASSES[protocol] ?? protocol}${squeezed(heading.split(' ')[0])}binding`,
        );
        add(`${namespace}, ${text}: ${heading}`, fields, entry ? nestedFields(entry) : []);
      }
    }
  }
  return { name: 'fixed fields', checks, note: () => `objects, with ${count} fields` };
}

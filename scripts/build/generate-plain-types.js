// Writes the types of plain documents, for `compat`, from the tables.
import path from 'node:path';
import { root } from '../lib/repository.js';
import {
  alternatives,
  inWords,
  propertyName,
  unionOf,
  withVariants,
  writeGenerated,
} from './tables.js';

const NAMESPACES = [
  'openapi-2',
  'openapi-3-0',
  'openapi-3-1',
  'openapi-3-2',
  'json-schema/draft-7',
];

function moduleFor({ definition, _catalogue: catalogue }) {
  const named = [...catalogue.classes.values()].filter(({ type }) => type.kind === 'object');
  const nameOf = (name) => (name === definition.root ? 'Document' : `${name}Object`);
  const summaryOf = (name) =>
    name === definition.root
      ? `A whole ${definition.title} document`
      : `The ${inWords(name)} Object of ${definition.title}`;

  function spelt(type) {
    const spellings = alternatives(type, catalogue).map((option) => {
      if (option.kind === 'object') return option.name ? nameOf(option.name) : body(option);
      if (option.kind === 'list') return `(${spelt(option.item)})[]`;
      if (option.kind === 'map') return `{ [name: string]: ${spelt(option.value)} }`;
      return (
        option.enum?.map((value) => JSON.stringify(value)).join(' | ') ??
        option.kind.replace('any', 'unknown')
      );
    });
    return spellings.includes('unknown') ? 'unknown' : unionOf(spellings);
  }

  function body(type) {
    const fields = Object.entries(type.fields).filter(([, { isWithdrawn }]) => !isWithdrawn);
    const lines = fields.map(
      ([name, field]) =>
        `${propertyName(name)}${field.required ? '' : '?'}: ${spelt(withVariants(type, name, field))};`,
    );
    // An index signature must admit every field, so with patterned fields the extensions stay untyped.
    const others = type.entries
      ? `[name: string]: ${unionOf([type.entries.value, ...fields.map(([, field]) => field)].map(spelt))}${fields.length > 0 ? ' | undefined' : ''};`
      : type.isOpen
        ? '[name: string]: unknown;'
        : type.extensions !== false && '[extension: `x-${string}`]: unknown;';
    return `{\n${[...lines, others || ''].join('\n')}}`;
  }

  return named
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .map(
      ({ name, type }) =>
        `\n/** ${summaryOf(name)}, as plain data. */\nexport interface ${nameOf(name)} ${body(type)}\n`,
    )
    .join('');
}

for (const name of NAMESPACES) {
  const file = path.join(
    root,
    'packages/compat/src/types',
    `${name.replace('/', '-')}.generated.ts`,
  );
  await writeGenerated(file, moduleFor((await import(`@specdom/ns-${name}`)).default));
}

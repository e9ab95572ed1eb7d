// What the generators of types share.
import fs from 'node:fs';
import { format, resolveConfig } from 'prettier';

export const unionOf = (names) => [...new Set(names)].join(' | ');
export const propertyName = (name) => (/^[\w$]+$/.test(name) ? name : JSON.stringify(name));
/** `PathItem` is "Path Item", and `OAuthFlow` is "OAuth Flow". */
export const inWords = (name) =>
  name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z])/g, ' ');

/** The concrete types, and `any`, that a value of a type can have. */
export function alternatives(type, catalogue) {
  const of = (other) => alternatives(other, catalogue);
  if (type.kind === 'entry') return of(catalogue.entry(type.entry));
  if (type.kind === 'union') return type.options.flatMap(of);
  if (type.kind === 'switch') return [...of(type.otherwise), ...of(type.then)];
  if (type.kind === 'reference') {
    return [
      ...(type.isOnlyReference ? [] : of(type.target)),
      catalogue.entry(type.via ?? catalogue.referenceEntry),
    ];
  }
  return type.orBoolean ? [type, { kind: 'boolean' }] : [type];
}

/** A field's type, or the union of those that its object's variants give it. */
export function withVariants({ variants = [] }, field, usual) {
  const others = variants.flatMap(({ fields }) => fields[field] ?? []);
  return others.length > 0 ? { ...usual, kind: 'union', options: [usual, ...others] } : usual;
}

export async function writeGenerated(filepath, code) {
  const text = `// Generated from the tables by \`npm run generate\`. Do not edit.\n${code}`;
  fs.writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}

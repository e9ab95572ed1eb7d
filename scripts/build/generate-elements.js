// Writes each specification's `elements.generated.ts` from its tables: the named exports and their types.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  accessibleFields,
  accessorNames,
  isReservedName,
  visitorKeysOf,
} from '@specdom/core/internal/tables';
import { filesIn, packages } from '../lib/repository.js';
import {
  alternatives,
  inWords,
  propertyName,
  unionOf,
  withVariants,
  writeGenerated,
} from './tables.js';

const GENERIC = {
  string: 'StringElement',
  number: 'NumberElement',
  boolean: 'BooleanElement',
  list: 'ArrayElement',
  null: 'NullElement',
  map: 'ObjectElement',
  object: 'ObjectElement',
};

function genericName(type, catalogue) {
  const values = type.entries
    ? [type.entries.value, ...Object.values(type.fields)]
    : [type.item ?? type.value];
  const argument = values[0] && unionOf(values.flatMap((value) => elementNames(value, catalogue)));
  return `model.${GENERIC[type.kind]}${argument && argument !== 'model.Element' ? `<${argument}>` : ''}`;
}

function elementNames(type, catalogue) {
  return alternatives(type, catalogue).map((option) => {
    if (option.kind === 'any') return 'model.Element';
    return option.name ? `${option.name}Element` : genericName(option, catalogue);
  });
}

/** What an accessor takes: an element, or the plain value. */
function inputType(type, catalogue) {
  const options = alternatives(type, catalogue);
  if (options.some(({ kind }) => kind === 'any')) return 'unknown';
  const forms = ({ kind }) =>
    ['string', 'number', 'boolean', 'null'].includes(kind)
      ? [`model.${GENERIC[kind]}`, kind]
      : 'object';
  return unionOf([...options.flatMap(forms), 'undefined']);
}

function accessors(field, type, catalogue) {
  const output = unionOf([
    ...elementNames(type, catalogue),
    ...(type.default === undefined ? ['undefined'] : []),
  ]);
  return accessorNames(field, type)
    .filter((name) => !isReservedName(name))
    .map(propertyName)
    .map((name) => `get ${name}(): ${output};\nset ${name}(value: ${inputType(type, catalogue)});`);
}

function otherNames(name, other) {
  return `export type ${other}Element = ${name}Element;
    /** Another name for \`${name}Element\`. */
    export const ${other}Element = ${name}Element;
    /** Another name for \`is${name}Element\`. */
    export const is${other}Element = is${name}Element;
    /** Another name for \`refract${name}\`. */
    export const refract${other} = refract${name};`;
}

/** What an element stands for, in one short sentence: there are hundreds, and each adds to the size of an install. */
function summaryOf(name, type, { title, root }, catalogue) {
  if (name === root)
    return `The object at the root of a document of ${title}, with its fields as accessors.`;
  if (type.kind === 'object')
    return `The ${inWords(name)} Object of ${title}, with its fields as accessors.`;
  const held = type.item ?? type.value;
  if (!held) return `A ${type.kind} that has an element type of its own in ${title}.`;
  const names = elementNames(held, catalogue).map((one) => one.replace(/^model\.|<.*/g, ''));
  return `A ${type.kind} of \`${unionOf(names)}\` in ${title}.`;
}

function declaration({ name, type, element }, { definition, _catalogue: catalogue }) {
  const className = `${name}Element`;
  const content = ['string', 'number', 'boolean'].includes(type.kind) ? type.kind : 'object';
  const classType = element
    ? `SemanticClass<${className}, ${content}>`
    : `ContainerClass<${className}>`;
  return `
    /** ${summaryOf(name, type, definition, catalogue)} */
    export interface ${className} extends ${genericName(type, catalogue)} {
      readonly specName: '${definition.name}';
      readonly specType: '${name}';
      ${accessibleFields(type)
        .flatMap(([field, fieldType]) =>
          accessors(field, withVariants(type, field, fieldType), catalogue),
        )
        .join('\n')}
      ${Object.entries(type.metaAccessors ?? {})
        .map(([name, { entry }]) => `readonly ${name}: ${entry}Element | undefined;`)
        .join('\n')}
    }
    /** The class of these ${definition.title} elements. */
    export const ${className} = /* @__PURE__ */ specification.elementClass<${classType}${type.default === undefined ? '' : ` & { readonly default: ${className} }`}>('${name}');
    /** Whether a value is ${definition.title}'s \`${className}\`. */
    export const is${className} = /* @__PURE__ */ specification.predicate<${className}>('${name}');
    ${element ? `/** Makes ${definition.title}'s \`${className}\` from a value or a generic element. */\nexport const refract${name} = /* @__PURE__ */ specification.refractor<${className}>('${name}');` : ''}
    ${type.otherName && type.otherName !== name ? otherNames(name, type.otherName) : ''}
  `;
}

function moduleFor(specification) {
  const entries = [...specification._catalogue.classes.values()].sort((a, b) =>
    a.name < b.name ? -1 : 1,
  );
  const declarations = entries.map((entry) => declaration(entry, specification)).join('');
  const classTypes = ['ContainerClass', 'SemanticClass'].filter((name) =>
    declarations.includes(name),
  );
  const visitorKeys = entries.flatMap((entry) =>
    visitorKeysOf(entry).map((key) => `${key}: ${entry.name}Element;`),
  );
  const rootName = `${specification.definition.root}Element`;
  const { title } = specification.definition;
  return `import type { MediaTypes } from '@specdom/core';
    import type { ${classTypes.join(', ')} } from '@specdom/core/tables';
    import type * as model from '@specdom/datamodel';
    import specification from './specification.js';

    export * from '@specdom/core/internal/namespace';
    /** Makes what a plugin is given: the predicates and the namespace of ${title}. */
    export const createToolbox = specification.createToolbox;
    /** For \`visit\`: the properties that hold the children of each ${title} element. */
    export const keyMap = /* @__PURE__ */ (() => specification.keyMap)();
    /** The media types that name ${title} documents, by version and format. */
    export const mediaTypes: MediaTypes = specification.mediaTypes;

    /** Makes a whole document's element from a JavaScript value or a generic element. */
    export const refract = (value: unknown, options?: model.RefractOptions): ${rootName} => ${rootName}.refract(value, options);
    ${declarations}
    declare module '@specdom/datamodel' {
      interface ElementTypes {
        '${specification.definition.name}': {
          ${visitorKeys.join('\n')}
        };
      }
    }
  `;
}

for (const { folder } of packages().filter(({ name }) => name.startsWith('ns-'))) {
  for (const source of filesIn(path.join(folder, 'src'), /[\\/]specification\.ts$/)) {
    const built = path
      .join(folder, 'dist', path.relative(path.join(folder, 'src'), source))
      .replace(/\.ts$/, '.js');
    const { default: specification } = await import(pathToFileURL(built));
    await writeGenerated(
      path.join(path.dirname(source), 'elements.generated.ts'),
      moduleFor(specification),
    );
  }
}

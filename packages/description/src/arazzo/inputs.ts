// A workflow's inputs are the properties of its input schema, which may be composed of several.
import type { Place } from '../place.js';
import { familyOf } from '../schemas.js';

/** A workflow's input schema, and those that it refers to or is composed of. */
export const inputSchemasOf = (workflow: Place): Place[] =>
  familyOf(workflow.at('inputs'), ['allOf', 'anyOf', 'oneOf']);

/** The input schemas of each workflow, and of each component, in the Arazzo document that holds a place. */
function familiesAround({ _origin: { links, document } }: Place): Place[][] {
  const root = links.rootOf(document);
  if (root.element?.element !== 'arazzoSpecification1') return [];
  const components = root.at('components', 'inputs').children();
  return [
    ...root.at('workflows').children().map(inputSchemasOf),
    ...components.map((schema) => familyOf(schema, ['allOf', 'anyOf', 'oneOf'])),
  ];
}

/** The lists in which a schema names its properties. */
const nameListsOf = (schema: Place): Place[] => [
  schema.child('required'),
  ...schema.child('dependentRequired').children(),
];

/** The keys and the strings in a schema that name one of its properties. */
export function mentionsOfProperty(schema: Place, name: string) {
  const keys = ['properties', 'dependentRequired', 'dependentSchemas']
    .map((keyword) => schema.child(keyword).child(name))
    .filter(({ exists }) => exists);
  const strings = nameListsOf(schema)
    .flatMap((list) => list.children())
    .filter(({ text }) => text === name);
  return { keys, strings };
}

/**
 * The schemas that describe the same object as the one that has a property, and so share its name.
 * It is empty unless the property is an input that is written in an Arazzo document.
 */
export function schemasSharing(input: Place): Place[] {
  const schema = input.parent?.key === 'properties' ? input.parent.parent : undefined;
  if (schema === undefined) return [];
  const families = familiesAround(input);
  const sharing = new Map<string, Place>();
  const naming = new Set([schema.id]);
  for (const id of naming) {
    for (const member of families.filter((all) => all.some((one) => one.id === id)).flat()) {
      sharing.set(member.id, member);
      const { keys, strings } = mentionsOfProperty(member, String(input.key));
      if (keys.length + strings.length > 0) naming.add(member.id);
    }
  }
  return [...sharing.values()];
}

export const isOutput = ({ parent }: Place): boolean =>
  parent?.key === 'outputs' && /^(?:step|workflow)$/.test(parent.parent?.element?.element ?? '');

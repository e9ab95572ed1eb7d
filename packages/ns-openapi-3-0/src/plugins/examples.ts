import {
  cloneDeep,
  cloneShallow,
  type Element,
  isObjectElement,
  type ObjectElement,
  type UniversalPlugin,
} from '@specdom/core';
import { followReferences } from '@specdom/core/internal';
import { type Path, traverse } from '@specdom/traverse';
import { normaliser, type NormalizeOptions, outsideComponents } from './normaliser.js';

/** The values of `examples`, or else of `example`. */
function exampleValues(owner: ObjectElement, root: Element): Element[] {
  const examples = owner.get('examples');
  const values = (
    isObjectElement(examples) ? examples.map((example) => followReferences(example, root)) : []
  )
    .filter(isObjectElement)
    .flatMap((example) => example.get('dataValue') ?? example.get('value') ?? []);
  const single = owner.get('example');
  return values.length > 0 || single === undefined ? values : [single];
}

function overrideSchemaExamples(owner: ObjectElement, root: Element): boolean {
  const original = owner.get('schema');
  if (!isObjectElement(original) || original.element !== 'schema') return false;
  const values = exampleValues(owner, root);
  if (values.length === 0 || !(original.hasKey('example') || original.hasKey('examples')))
    return false;

  // The schema is copied before it is changed, since after dereferencing other places may share it.
  const schema = cloneShallow(original);
  schema.content = [...original].map((member) => cloneShallow(member));
  if (schema.hasKey('example')) schema.set('example', cloneDeep(values[0]));
  if (schema.hasKey('examples'))
    schema.set(
      'examples',
      values.map((value) => cloneDeep(value)),
    );
  owner.set('schema', schema);
  return true;
}

const examplesPlugin =
  (name: string, type: 'ParameterElement' | 'HeaderElement') =>
  (options: NormalizeOptions = {}): UniversalPlugin =>
    normaliser(name, options, (root, record) => {
      const leave = (path: Path<ObjectElement>) =>
        record.once(path, () => overrideSchemaExamples(path.node, root));
      traverse(root, { ...outsideComponents, [type]: { leave } });
    });

/** A plugin that replaces the examples of a parameter's schema with those of the parameter. */
export const refractorPluginNormalizeParameterExamples = examplesPlugin(
  'parameter-examples',
  'ParameterElement',
);

/** A plugin that replaces the examples of a header's schema with those of the header. */
export const refractorPluginNormalizeHeaderExamples = examplesPlugin(
  'header-examples',
  'HeaderElement',
);

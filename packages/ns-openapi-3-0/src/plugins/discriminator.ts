import {
  type Element,
  isObjectElement,
  type ObjectElement,
  type UniversalPlugin,
} from '@specdom/core';
import { itemsIn } from '@specdom/core/internal';
import { unescape } from '@specdom/core/json-pointer';
import { traverse } from '@specdom/traverse';
import { normaliser, type NormalizeOptions } from './normaliser.js';

/** The options of the plugin that links a discriminator's values to their schemas. */
export interface NormalizeDiscriminatorMappingOptions extends NormalizeOptions {
  /** Accepted as in ApiDOM, but not used: the meta that dereferencing leaves is enough. */
  readonly baseURI?: string;
}

const FIELD = 'x-normalized-mapping';

/** The name of the component that a dereferenced schema came from. */
function componentName(schema: Element): string | undefined {
  const { $ref = '' } = (schema.meta.getValue('ref-fields') ?? {}) as { $ref?: string };
  const name = /#\/components\/schemas\/([^/]+)$/.exec($ref)?.[1];
  return name && unescape(name);
}

function mappingOf(schema: ObjectElement, discriminator: ObjectElement): Map<string, Element> {
  const mapping = new Map<string, Element>();
  const written = discriminator.get('mapping');
  for (const { key, value } of isObjectElement(written) ? written : []) {
    const target = value.meta.get('ref-schema');
    if (target) mapping.set(String(key.content), target);
  }

  const alternatives = [...itemsIn(schema, 'oneOf'), ...itemsIn(schema, 'anyOf')];
  const children = discriminator.meta.get('allOfDiscriminatorMapping');
  const implicit =
    alternatives.length === 0 && isObjectElement(children)
      ? children.map((child, name) => [String(name.content), child] as const)
      : alternatives.map((alternative) => [componentName(alternative), alternative] as const);
  // Dereferencing makes a new element for each reference to a schema, but they all share its
  // `content`. So schemas are compared by that.
  const mapped = new Set([...mapping.values()].map(({ content }) => content));
  for (const [name, target] of implicit)
    if (name && !mapping.has(name) && !mapped.has(target.content)) mapping.set(name, target);
  return mapping;
}

/**
 * Writes each discriminator's schemas, by value, to its `x-normalized-mapping`. It needs a document
 * that was dereferenced with `dereferenceDiscriminatorMapping`.
 */
export function refractorPluginNormalizeDiscriminatorMapping(
  options: NormalizeDiscriminatorMappingOptions = {},
): UniversalPlugin {
  return normaliser('discriminator-mapping', options, (root, record) => {
    // All discriminators are found before any is changed, because the new mappings add cycles. Of
    // the places of a shared schema, the one where it is written is recorded, not that of a
    // reference.
    const found = new Map<ObjectElement, [schema: ObjectElement, pointer: string]>();
    traverse(
      root,
      {
        SchemaElement(path) {
          const discriminator = path.node.get('discriminator');
          if (!isObjectElement(discriminator) || discriminator.hasKey(FIELD)) return;
          if (!found.has(discriminator) || !path.node.meta.hasKey('ref-fields'))
            found.set(discriminator, [path.node, path.formatPath()]);
        },
      },
      { maxRevisits: 0 },
    );
    for (const [discriminator, [schema, pointer]] of found) {
      const mapping = mappingOf(schema, discriminator);
      if (mapping.size === 0 || record.has(pointer)) continue;
      discriminator.set(FIELD, mapping);
      record.add(pointer);
    }
  });
}

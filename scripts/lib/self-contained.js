// Judges a bundle as plain data, with none of specdom's code.

export function valueAt(root, fragment) {
  const keys = decodeURIComponent(fragment).split('/').slice(1);
  return keys.reduce(
    (value, key) => value?.[key.replaceAll('~1', '/').replaceAll('~0', '~')],
    root,
  );
}

/** The `$ref`s and discriminator mappings that do not lead to a place in the document. */
export function danglingReferences(root) {
  const references = [];
  JSON.stringify(root, (key, value) => {
    if (key === '$ref' && typeof value === 'string') references.push(value);
    if (key === 'discriminator') {
      for (const target of Object.values(value.mapping ?? {}))
        references.push(/^[\w-]+$/.test(target) ? `#/components/schemas/${target}` : target);
    }
    return value;
  });
  return references.filter(
    (reference) => !/^#(?:\/|$)/.test(reference) || valueAt(root, reference) === undefined,
  );
}

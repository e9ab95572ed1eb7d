import { mappingReference } from '@specdom/reference/internal';
import type { SchemaSource } from '@specdom/values/internal';
import { Place } from '@specdom/description/internal';

/** How the translator of schemas moves among places. */
export const places: SchemaSource<Place> = {
  element: ({ element }) => element,
  child: (place, key) => place.child(key),
  identity: ({ id }) => id,
  target(text) {
    const { links } = text._origin;
    if (text.text === undefined) return undefined;
    const isMapping = text.key !== '$ref';
    const schema = isMapping ? text.parent!.parent!.parent! : text.parent!;
    const target = links.resolve(
      schema,
      isMapping ? mappingReference(text.text) : text.text,
      schema._slot,
    );
    return target instanceof Place && target.follow().exists ? target : undefined;
  },
};

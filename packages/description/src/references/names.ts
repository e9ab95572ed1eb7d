// The references that go by a name, and not by a URI.
import { arazzoReferences } from '../arazzo/references.js';
import { securitySchemesOf } from '../components.js';
import type { Place } from '../place.js';
import { byName, type Reference, stringsAt } from './reference.js';

/** AsyncAPI 3 declares its tags in `info`. */
export const declaredTagsOf = (root: Place): Place[] =>
  [root.at('tags'), root.at('info', 'tags')].flatMap((list) =>
    list._slot?.isFixedField ? list.children() : [],
  );

/** What names mean in one API. */
export class Scope {
  #operations: Map<string | undefined, Place> | undefined;
  #tags: Map<string | undefined, Place> | undefined;

  constructor(
    readonly root: Place,
    /** The objects of one `element` name. */
    readonly objects: (name: string) => readonly Place[],
  ) {}

  operation(id: string): Place | undefined {
    this.#operations ??= firstByField(this.objects('operation'), 'operationId');
    // A `$ref` that stands in an operation's place has the id of its target.
    return this.#operations.get(id)?.follow();
  }

  tag(name: string): Place | undefined {
    return (this.#tags ??= firstByField(declaredTagsOf(this.root), 'name')).get(name)?.follow();
  }
}

function firstByField(places: readonly Place[], field: string): Map<string | undefined, Place> {
  return new Map(places.toReversed().map((place) => [place.at(field).text, place]));
}

const tagsAt = (scope: Scope, ...names: Place[]) =>
  stringsAt(...names).map((name) => byName('tag', name, scope.tag(name.text!)));

/** AsyncAPI writes a whole Tag Object where a tag is used. One with a declared name stands for the declared tag. */
function repeatedTag(tag: Place, scope: Scope): Reference[] {
  if (scope.root.at('tags').follow().id === tag.parent?.id) return [];
  return tagsAt(scope, tag.child('name')).filter(({ to }) => to !== undefined && to.id !== tag.id);
}

export type Finder = (place: Place, scope: Scope) => Reference[];

/** By the `element` name of the object that holds them. */
export const FINDERS: Readonly<Record<string, Finder>> = {
  securityRequirement: (requirement, { root }) =>
    requirement
      .children()
      .map((entry) => byName('security', entry, securitySchemesOf(root).at(entry.key), true)),

  link: (link, scope) =>
    stringsAt(link.child('operationId')).map((id) => byName('link', id, scope.operation(id.text!))),

  operation: (operation, scope) => tagsAt(scope, ...operation.child('tags').children()),

  tag: (tag, scope) => [...tagsAt(scope, tag.child('parent')), ...repeatedTag(tag, scope)],

  channelItem: (channel, { root }) =>
    stringsAt(...channel.child('servers').children()).map((name) =>
      byName('server', name, root.at('servers', name.text!)),
    ),

  arazzoSpecification1: arazzoReferences,

  reusable: (reusable, { root }) =>
    stringsAt(reusable.child('reference')).map((from) => {
      const [whole, section, name] = /^\$components\.([^.]+)\.(.+)$/s.exec(from.text!) ?? [];
      if (whole === undefined) return { kind: '$ref', from, to: undefined };
      const span = { start: whole.length - name.length, end: whole.length };
      return { ...byName('$ref', from, root.at('components', section, name)), span };
    }),
};

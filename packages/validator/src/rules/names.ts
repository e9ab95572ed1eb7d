// Names that must be unique, or must name something.
import { NullElement, SpecdomError } from '@specdom/core';
import type { Place } from '@specdom/description';
import { nearest, quoted } from '../suggest.js';
import type { Rule } from '../types.js';
import { isOpaque, uniqueness } from './shared.js';

/** OpenAPI and AsyncAPI 2, Operation Object: "The id MUST be unique among all operations described in the API." */
export const uniqueOperationIds: Rule = (context) => {
  const note = uniqueness(context, 'operationId');
  return { OperationElement: (_, operation) => note(operation.child('operationId')) };
};

/** The root's `tags`: "Each tag name in the list MUST be unique." */
export const uniqueTags: Rule = (context) =>
  context.afterWalk(() => {
    const note = uniqueness(context, 'tag name');
    for (const tag of [
      ...context.root.at('tags').children(),
      ...context.root.at('info', 'tags').children(),
    ])
      note(tag.at('name'));
  });

/** OpenAPI 3.2, Tag Object: the parent exists, and is not its own ancestor. */
export const tagParents: Rule = ({ root, report, afterWalk }) =>
  afterWalk(() => {
    const tags = root.at('tags').children();
    const parents = new Map(tags.map((tag) => [tag.at('name').text, tag.at('parent')]));
    const judged = new Set<Place>();
    for (const first of parents.values()) {
      const line = new Set<Place>();
      for (let parent = first; parent.text !== undefined && !judged.has(parent);) {
        line.add(parent);
        judged.add(parent);
        const next = parents.get(parent.text);
        const names = [...(next ? [] : parents.keys())].flatMap((name) => name ?? []);
        if (next === undefined)
          report(parent, `No tag is named ${quoted(parent.text)}`, {
            suggestion: nearest(parent.text, names),
            reliesOn: tags.map((tag) => tag.at('name')),
          });
        else if (line.has(next))
          report(parent, `The tag ${quoted(parent.text)} is its own ancestor`);
        parent = next ?? parent;
      }
    }
  });

/** Link Object: `operationId` is "the name of an existing, resolvable OAS operation". */
export const linkedOperations: Rule = ({ root, report, afterWalk }) => {
  const ids: Place[] = [];
  let known: Set<string> | undefined;
  const check = (id: Place) => {
    known ??= new Set(ids.flatMap(({ text }) => text ?? []));
    const paths = root.at('paths');
    if (id.text === undefined || known.has(id.text) || [paths, ...paths.children()].some(isOpaque))
      return;
    const reliesOn = [paths, ...ids.filter(({ text }) => text === undefined)];
    report(id, `No operation has the operationId ${quoted(id.text)}`, {
      suggestion: nearest(id.text, known),
      reliesOn,
    });
  };
  return {
    OperationElement: (_, operation) => void ids.push(operation.child('operationId')),
    LinkElement: (_, link) => afterWalk(() => check(link.at('operationId'))),
  };
};

/** OpenAPI 2 and AsyncAPI, Schema Object: the discriminator's property "MUST be in the required property list". */
export const discriminatorProperty: Rule = ({ report, afterWalk }) => {
  function check(schema: Place): void {
    const name = schema.at('discriminator').text;
    const family = new Map([[schema.id, schema]]);
    for (const member of family.values())
      for (const part of member.at('allOf').children()) family.set(part.follow().id, part.follow());
    const lists = [...family.values()].map((member) => member.at('required'));
    if (
      name === undefined ||
      [...family.values()].some(({ exists }) => !exists) ||
      lists.some((list) => list.children().some(({ text }) => text === name))
    )
      return;
    report(
      schema.at('discriminator'),
      `The discriminator ${quoted(name)} must be a required property of its schema`,
      { reliesOn: lists },
    );
  }
  return {
    SchemaElement: (element, schema) =>
      element.hasKey('discriminator') && afterWalk(() => check(schema)),
  };
};

/** Why a text is not a valid JSONPath (RFC 9535), or `undefined` if it is valid. */
export async function jsonPathProblem(path: string): Promise<string | undefined> {
  const { query } = await import('@specdom/core/json-path');
  try {
    query(new NullElement(), path);
    return undefined;
  } catch (error) {
    if (error instanceof SpecdomError) return error.reason;
    throw error;
  }
}

/** Overlay, Action Object: `target` and `copy` are JSONPath expressions. */
export const overlayTargets: Rule = ({ report, afterWalk }) => ({
  ActionElement: (_, action) =>
    afterWalk(async () => {
      for (const path of [action.at('target'), action.at('copy')]) {
        const problem = path.text === undefined ? undefined : await jsonPathProblem(path.text);
        if (problem) report(path, problem);
      }
    }),
});

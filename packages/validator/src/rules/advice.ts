import { isObjectElement } from '@specdom/core';
import { isSchema, specNameOf } from '@specdom/reference/internal';
import type { Place } from '@specdom/description';
import { titleOf } from '../structure/wording.js';
import { nearest, quoted } from '../suggest.js';
import type { Rule } from '../types.js';

export const isBlank = (place: Place): boolean => !place.exists || place.text?.trim() === '';

export const descriptions: Rule = ({ report }) => ({
  'InfoElement|OperationElement|TagElement|ParameterElement'(element, place) {
    const description = place.child('description');
    // An operation needs no description if it has a summary, or a trait that may supply one.
    const mayHaveOne =
      element.element === 'operation' &&
      (!isBlank(place.child('summary')) || place.child('traits').exists);
    if (isBlank(description) && !mayHaveOne)
      report(place, `The ${titleOf(element)} has no description`, { reliesOn: [description] });
  },
});

export const scriptTags: Rule = ({ report }) => ({
  StringElement({ content }, place) {
    if (!place._slot?.isFixedField || !/^(?:description|summary|title)$/.test(String(place.key)))
      return;
    // Markdown shows code as text.
    const start = content.includes('<')
      ? content
          .replace(/```[^]*?```|`[^`\n]*`/g, (code) => ' '.repeat(code.length))
          .search(/<script\b/i)
      : -1;
    if (start >= 0)
      report(place, 'A <script> tag would run in generated documentation', {
        span: { start, end: start + '<script'.length },
      });
  },
});

/** JSON Schema ignores an unknown keyword, so a misspelt one checks nothing. */
export const unknownKeywords: Rule = ({ report }) => ({
  enter(element, place) {
    if (
      !isObjectElement(element) ||
      !isSchema(element) ||
      /^openapi-(?:2|3-0)/.test(specNameOf(element) ?? '')
    )
      return;
    for (const name of element
      .keys()
      .filter((key) => !key.startsWith('x-') && element._role!.slotAt(key) === undefined)) {
      const suggestion = nearest(
        name,
        element._role!.fieldNames!(undefined).filter((field) => !element.hasKey(field)),
      );
      if (suggestion)
        report(place.child(name), `The keyword ${quoted(name)} is unknown, and so ignored`, {
          onKey: true,
          suggestion,
        });
    }
  },
});

/** From OpenAPI 3.1 a schema is JSON Schema, which has no `nullable`, and so ignores it. */
export const ignoredNullable: Rule = ({ report }) => ({
  enter(element, place) {
    if (!isObjectElement(element) || !isSchema(element) || !element.hasKey('nullable')) return;
    const type = place.child('type');
    const hasNull = [type, ...type.children()].some(({ text }) => text === 'null');
    const advice =
      element.get('nullable')?.content !== true || hasNull
        ? 'remove it'
        : type.exists
          ? 'to allow null, add "null" to "type"'
          : 'to allow null, use "anyOf" with {"type": "null"}';
    report(place.child('nullable'), `"nullable" has no effect from OpenAPI 3.1 on: ${advice}`, {
      onKey: true,
    });
  },
});

/** A component is used if something outside the components reaches it. */
export const unusedComponents: Rule = ({ root, description, report, afterWalk }) =>
  afterWalk(() => {
    const isLibrary = ['paths', 'webhooks', 'channels', 'workflows'].every(
      (field) => root.at(field).children().length === 0,
    );
    // A document of components alone is there for others to use.
    for (const { name, place } of isLibrary ? [] : description.unused())
      report(place, `Nothing uses ${quoted(name)}`, { onKey: true });
  });

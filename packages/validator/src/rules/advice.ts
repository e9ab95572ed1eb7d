import { isObjectElement, toValue } from '@specdom/core';
import { isSchema, specNameOf } from '@specdom/reference/internal';
import { URIFragmentIdentifier } from '@specdom/core/json-pointer';
import type { Place } from '@specdom/description';
import { titleOf } from '../structure/wording.js';
import { nearest, quoted } from '../suggest.js';
import type { Rule } from '../types.js';

export const isBlank = (place: Place): boolean => !place.exists || place.text?.trim() === '';

export const descriptions: Rule = ({ report }) => ({
  'InfoElement|OperationElement|TagElement|ParameterElement'(element, place) {
    const description = place.child('description');
    // A trait may bring it.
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

/** The `$ref`s into the document that a value holds, at any depth. */
function pointersIn(value: unknown): string[] {
  const reached = new Set([value]);
  for (const part of reached)
    if (typeof part === 'object' && part !== null)
      for (const child of Object.values(part)) if (typeof child === 'object') reached.add(child);
  const references = [...reached].map((part) => (part as { $ref?: unknown } | null)?.$ref);
  return references
    .filter((text) => typeof text === 'string' && /^#\/[^%]*$/.test(text))
    .map((text) => URIFragmentIdentifier.from(text as string));
}

/** A component is used if something outside the components reaches it. */
export const unusedComponents: Rule = ({ root, specification, report, afterWalk, onReference }) => {
  const isSwagger = specification === 'openapi-2';
  const security = isSwagger ? ['securityDefinitions'] : ['components', 'securitySchemes'];
  /** The ids of places. */
  const uses: [from: string, to: string][] = [];
  const use = (from: Place, to: Place) => void uses.push([from.id, to.id]);
  onReference((from, to) => {
    use(from, to);
    // A parent's discriminator chooses among the schemas that extend it.
    if (from.parent?.parent?.key === 'allOf' && to.child('discriminator').exists) use(to, from);
  });

  const schemeUses: [Place, string][] = [];

  afterWalk(() => {
    for (const [place, name] of schemeUses) use(place, root.at(...security, name));
    const sections = isSwagger
      ? ['definitions', 'parameters', 'responses', security[0]].map((field) => root.at(field))
      : root.at('components').children();
    const components = new Map(
      sections
        .flatMap((section) => section.children())
        .map((component) => [component.id, component]),
    );
    // What a component only refers to is that component.
    const owners = new Map([...components].map(([id, component]) => [component.follow().id, id]));
    for (const id of components.keys()) owners.set(id, id);
    const ownerOf = (id: string) => {
      for (let end = id.length; end > id.indexOf('#'); end = id.lastIndexOf('/', end - 1))
        if (owners.has(id.slice(0, end))) return owners.get(id.slice(0, end));
      return undefined;
    };
    const reaches = new Map<string | undefined, (string | undefined)[]>();
    for (const [from, to] of uses) {
      const user = ownerOf(from);
      if (!reaches.has(user)) reaches.set(user, []);
      reaches.get(user)!.push(ownerOf(to));
    }
    const used = new Set<string | undefined>([undefined]);
    for (const id of used) for (const next of reaches.get(id) ?? []) used.add(next);
    // A document of components alone is a library for others.
    if (
      ['paths', 'webhooks', 'channels', 'workflows'].every(
        (field) => root.at(field).children().length === 0,
      )
    )
      return;
    for (const [id, component] of components)
      if (!used.has(id))
        report(component, `Nothing uses ${quoted(component.key)}`, { onKey: true });
  });

  return {
    SecurityRequirementElement: (element, place) =>
      element.keys().forEach((name) => schemeUses.push([place, name])),
    ReusableElement: (_, place) =>
      use(
        place,
        root.at(
          ...(/^\$(components)\.([^.]+)\.(.+)$/
            .exec(place.child('reference').text ?? '')
            ?.slice(1) ?? []),
        ),
      ),
    'ObjectElement|ArrayElement'(element, place) {
      const isExtension = element._role === undefined && !place._slot?.isLiteral;
      for (const pointer of isExtension ? pointersIn(toValue(element)) : [])
        uses.push([place.id, `${place._origin.document.uri}#${pointer}`]);
    },
  };
};

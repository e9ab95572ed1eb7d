import { isArrayElement, isObjectElement, toValue } from '@specdom/core';
import { parse as parsePointer } from '@specdom/core/json-pointer';
import { isSchema } from '@specdom/reference/internal';
import type { Direction } from '@specdom/values/internal';
import type { Place } from '@specdom/description';
import type { Rule } from '../types.js';

function directionAt(place: Place): Direction {
  const owner = place.parent?.parent?.element?.element;
  return owner === 'requestBody' ? 'request' : owner === 'response' ? 'response' : 'either';
}

interface Check {
  readonly schema: Place;
  readonly values: () => Place[];
  readonly direction: Direction;
  readonly isEncoded?: boolean;
}

/**
 * Loads the code that validates values. It is loaded on demand, because that takes longer than
 * validating a small description.
 */
async function newShapes() {
  const { forgivingPlaces, Shapes } = await import('@specdom/values/internal');
  const of = (direction: Direction) =>
    new Shapes(forgivingPlaces, {
      direction,
      boundsPatterns: true,
      judgesFewValues: true,
      bigint: true,
    });
  return { request: of('request'), response: of('response'), either: of('either') };
}

/** Examples and defaults should fit their schema. */
export const examples: Rule = ({ report, afterWalk }) => {
  let shapes: ReturnType<typeof newShapes> | undefined;

  async function check({ schema, values, direction, isEncoded }: Check): Promise<void> {
    // An example of XML or a form is a string, whatever its schema.
    const given = values().filter(
      (value) =>
        value.exists && value.follow() === value && !(isEncoded && value.text !== undefined),
    );
    if (given.length === 0 || !schema.exists) return;
    const shape = (await (shapes ??= newShapes()))[direction].of(schema);
    for (const value of given) {
      const misfit = tryToJudge(() => shape.misfitOf(toValue(value.element, { bigint: true })));
      if (misfit === undefined) continue;
      const noun = value.key === 'default' ? 'default' : 'example';
      const part = parsePointer(misfit.pointer).reduce((place, key) => place.child(key), value);
      report(
        part.exists ? part : part.parent!,
        `The ${noun} does not fit its schema: ${misfit.pointer ? `"${misfit.pointer}"` : 'it'} ${misfit.message}`,
        { code: `invalid-${noun}` },
      );
    }
  }

  return {
    enter(element, place) {
      if (!isObjectElement(element) || element._role === undefined) return;
      const has = (...fields: string[]) => fields.some((field) => element.hasKey(field));
      const own = (field: string) => place.child(field);
      const add = (schema: Place, values: () => Place[], more = {}) =>
        afterWalk(() => check({ schema, values, direction: 'either', ...more }));

      if (
        isSchema(element) ||
        (has('type') && /^(?:parameter|header|items)$/.test(element.element))
      ) {
        if (has('default', 'example', 'examples'))
          add(place, () => [
            own('default'),
            own('example'),
            ...(isArrayElement(element.get('examples')) ? own('examples').children() : []),
          ]);
      } else if (
        /^(?:parameter|header|mediaType)$/.test(element.element) &&
        has('example', 'examples')
      ) {
        const values = () => [
          own('example'),
          ...own('examples')
            .children()
            .flatMap((example) => [example.at('value'), example.at('dataValue')]),
        ];
        add(
          own('schema'),
          values,
          element.element === 'mediaType' && {
            direction: directionAt(place),
            isEncoded: !/json/i.test(String(place.key)),
          },
        );
      } else if (element.element === 'response' && has('examples')) {
        add(
          own('schema'),
          () =>
            own('examples')
              .children()
              .filter(({ key, text }) => /json/i.test(String(key)) && text === undefined),
          { direction: 'response' },
        );
      } else if (element.element === 'message' && has('examples')) {
        for (const part of ['payload', 'headers'].filter((field) => element.get(field)?._role))
          add(own(part), () =>
            own('examples')
              .children()
              .map((example) => example.at(part)),
          );
      }
    },
  };
};

/**
 * Gives `undefined` if validation overflows the stack, as it does for a schema that contains itself
 * without a property in between.
 */
function tryToJudge<T>(judge: () => T): T | undefined {
  try {
    return judge();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

import type { ObjectElement } from '@specdom/core';
import { itemsIn } from '@specdom/core/internal';
import type { Place } from '@specdom/description';
import { listInForce, parameterIdentity } from '@specdom/description/internal/reading';
import { quoted } from '../suggest.js';
import type { Rule } from '../types.js';
import {
  eachPathItem,
  operationsOf,
  type Parameter,
  parametersOf,
  uniqueness,
  withInherited,
} from './shared.js';

/** Path Item and Operation Object: "A unique parameter is defined by a combination of a name and location." */
export const uniqueParameters: Rule = (context) => ({
  'PathItemElement|OperationElement': (element, owner) =>
    itemsIn(element as ObjectElement, 'parameters').length > 1 &&
    context.afterWalk(() => {
      const note = uniqueness(context, 'parameter');
      for (const { item, name, location } of parametersOf(owner)) {
        if (name !== undefined && location !== undefined)
          note(item, parameterIdentity(name, location), () => `${quoted(name)} in ${location}`);
      }
    }),
});

const clash = ({ item }: Parameter) => ({ related: { place: item, message: 'The other' } });

/** Calls back with the parameters that apply to each operation, or to a Path Item that has none. */
function eachParameterSet(check: (parameters: Parameter[], owner: Place) => void) {
  return (pathItem: Place) => {
    const inherited = parametersOf(pathItem);
    const operations = operationsOf(pathItem);
    if (operations.length === 0) check(inherited, pathItem);
    for (const operation of operations)
      check(withInherited(inherited, parametersOf(operation)), operation);
  };
}

/** OpenAPI 3.2, Parameter Locations: one `querystring` at most, and no `query` beside it. */
export const queryStrings: Rule = (context) =>
  eachPathItem(
    context,
    eachParameterSet((parameters) => {
      const whole = parameters.find(({ location }) => location === 'querystring');
      const other = parameters.find(
        (parameter) => parameter !== whole && /^query(?:string)?$/.test(parameter.location ?? ''),
      );
      if (whole && other)
        context.report(
          other.item,
          `A ${other.location} parameter may not stand beside a querystring parameter`,
          clash(whole),
        );
    }),
  );

/** OpenAPI 2.0, Parameter Object: one body, no body with form data, and a form's media type for a file. */
export const bodyParameters: Rule = (context) =>
  eachPathItem(
    context,
    eachParameterSet((parameters, operation) => {
      const body = parameters.find(({ location }) => location === 'body');
      const other = parameters.find(
        ({ location, name }) =>
          (location === 'body' && name !== body?.name) || location === 'formData',
      );
      if (body && other)
        context.report(
          other.item,
          other.location === 'body'
            ? 'An operation has only one body parameter'
            : 'An operation has a body or form data, not both',
          clash(body),
        );

      const file = parameters.find(({ target }) => target.at('type').text === 'file');
      const lists = [operation.at('consumes'), context.root.at('consumes')];
      const consumes = listInForce('consumes', operation, context.root).children();
      const takesForms = consumes.some(({ text = '' }) =>
        /^(?:multipart\/form-data|application\/x-www-form-urlencoded)\b/i.test(text),
      );
      if (file?.location !== 'formData' || takesForms || operation.element?.element === 'pathItem')
        return;
      const message =
        'A file needs "multipart/form-data" or "application/x-www-form-urlencoded" in "consumes"';
      context.report(file.item, message, {
        code: 'file-parameter',
        reliesOn: [...lists, ...consumes],
      });
    }),
  );

// Parameters and a response's headers, which follow the same rules in opposite directions.
import type { Header, Operation, Parameter, Place, Response } from '@specdom/description';
import { both, type Both, effectOf, type Side } from '../law.js';
import { match, type Matching } from '../matching.js';
import { quoted } from '../wording.js';
import type { Scope } from './scope.js';
import { compareWriting } from './serialisation.js';

/** Parameter Object: a header parameter with one of these names "SHALL be ignored". */
const IGNORED_HEADERS = /^(?:accept|content-type|authorization)$/i;

type Named = Header & Partial<Pick<Parameter, 'in' | 'item'>>;

const isRequired = (one: Named) => one.required || one.in === 'path';

/** @param listsOf Where each side lists one of them, or would. */
function compareNamed(
  scope: Scope,
  kind: 'parameter' | 'header',
  { pairs, removed, added }: Matching<Named>,
  listsOf: (one: Named) => Both<Place>,
  subjectOf: (one: Named) => string,
): void {
  const placesOf = (one: Named, own: Side) =>
    both((side) => {
      const list = listsOf(one)[side];
      return side === own ? (one.item ?? list.at(one.name)) : list.child(one.name);
    });
  for (const one of removed)
    scope.report(subjectOf(one), {
      code: `${kind}-removed`,
      effect: 'removes',
      text: 'is removed',
      places: placesOf(one, 'old'),
    });
  for (const one of added)
    scope.report(subjectOf(one), {
      code: `${kind}-added`,
      effect: isRequired(one) ? 'narrows' : 'none',
      text: isRequired(one) ? 'is new, and required' : 'is new',
      places: placesOf(one, 'new'),
    });
  for (const pair of pairs) {
    if (scope.job.edits.areAlike(both((side) => pair[side].place))) continue;
    const subject = subjectOf(pair.new);
    const [before, after] = [isRequired(pair.old), isRequired(pair.new)];
    if (before !== after)
      scope.report(subject, {
        code: `${kind}-${after ? 'required' : 'optional'}`,
        effect: effectOf(after, before),
        text: after ? 'is now required' : 'is no longer required',
        places: both((side) => pair[side].place.at('required')),
      });
    const schemas = both((side) => pair[side].schema);
    const shapes = both((side) => scope.job.graph.shapeAt(side, scope.flow, schemas[side]));
    compareWriting(
      scope,
      subject,
      both((side) => pair[side].place),
      shapes,
      pair.new.in ?? 'header',
    );
    scope.job.graph.use({
      operation: scope.operation,
      flow: scope.flow,
      subject,
      isInStyle: !pair.new.place.at('content').exists,
      shapes,
      places: schemas,
    });
  }
}

export function compareParameters(scope: Scope, operations: Both<Operation>): void {
  const parameters = both((side) =>
    operations[side].parameters.filter(
      (one) => one.in !== 'header' || !IGNORED_HEADERS.test(one.name),
    ),
  );
  const matching = match(parameters, ({ name, in: location }, side) => {
    if (location === 'header') return `header ${name.toLowerCase()}`;
    if (location === 'querystring') return location;
    // A path parameter is known by its position.
    const position = operations[side].path.match(/\{[^{}]*\}/g)?.indexOf(`{${name}}`) ?? -1;
    return `${location} ${location === 'path' && position >= 0 ? position : quoted(name)}`;
  });
  const listsOf = ({ item }: Named) => {
    const isOwn = Object.values(operations).some(
      ({ place }) => place.at('parameters').id === item?.parent?.id,
    );
    return both((side) => operations[side][isOwn ? 'place' : 'pathItem'].at('parameters'));
  };
  // The path says that these are sent, whether or not a side declares them.
  const isOutsidePath = (one: Parameter) => one.in !== 'path';
  compareNamed(
    scope,
    'parameter',
    {
      ...matching,
      removed: matching.removed.filter(isOutsidePath),
      added: matching.added.filter(isOutsidePath),
    },
    listsOf,
    (one) => `the ${one.in} parameter ${quoted(one.name)}`,
  );
}

/** @param owners Responses, or the Encoding Objects of a part. */
export function compareHeaders(
  scope: Scope,
  subject: string,
  owners: Both<Pick<Response, 'place' | 'headers'>>,
): void {
  // Response Object and Encoding Object: a header named Content-Type "SHALL be ignored".
  const headers = both((side) =>
    owners[side].headers.filter(({ name }) => name.toLowerCase() !== 'content-type'),
  );
  compareNamed(
    scope,
    'header',
    match(headers, ({ name }) => name.toLowerCase()),
    () => both((side) => owners[side].place.at('headers')),
    ({ name }) => `the header ${quoted(name)} of ${subject}`,
  );
}

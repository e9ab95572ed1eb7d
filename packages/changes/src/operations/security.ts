// Credentials that satisfied one of the old requirements must satisfy one of the new.
import type { Operation, Place, Requirement } from '@specdom/description';
import { both, type Both, effectOf, type Side } from '../law.js';
import { match } from '../matching.js';
import { listed, MOST_LISTED, quoted, replacement } from '../wording.js';
import type { Scope } from './scope.js';

/** What a client has to send for a scheme, in words that are the same for every version. */
function credentialsOf(scheme: Place): string {
  const [type, name = '', location, kind = 'basic'] = ['type', 'name', 'in', 'scheme'].map(
    (field) => scheme.at(field).text,
  );
  if (type === 'apiKey')
    return `a key in the ${location} ${quoted(location === 'header' ? name.toLowerCase() : name)}`;
  return type === 'http' || type === 'basic'
    ? `HTTP ${kind.toLowerCase()}`
    : `the type ${quoted(type ?? '')}`;
}

const FLOWS_OF_VERSION_2 = new Map([
  ['application', 'clientCredentials'],
  ['accessCode', 'authorizationCode'],
]);

function flowsOf(scheme: Place): { name: string; place: Place }[] {
  const name = scheme.at('flow').text;
  if (name !== undefined) return [{ name: FLOWS_OF_VERSION_2.get(name) ?? name, place: scheme }];
  return scheme
    .at('flows')
    .children()
    .map((place) => ({ name: String(place.key), place }));
}

function compareSchemes(scope: Scope, name: string, schemes: Both<Place>): void {
  const subject = `the security scheme ${quoted(name)}`;
  const code = 'security-scheme-changed';
  const credentials = both((side) => credentialsOf(schemes[side]));
  if (credentials.old !== credentials.new) {
    const text = replacement(credentials.old, credentials.new);
    return scope.report(subject, { code, effect: 'replaces', text, places: schemes });
  }
  const flows = match(
    both((side) => flowsOf(schemes[side])),
    (flow) => flow.name,
  );
  for (const { name: flow, place } of flows.removed) {
    const text = `no longer has the flow ${quoted(flow)}`;
    scope.report(subject, { code, effect: 'removes', text, places: { ...schemes, old: place } });
  }
  const owners = [
    ...flows.pairs.map((pair) => both((side) => pair[side].place)),
    ...(flows.pairs.length > 0 ? [] : [schemes]),
  ];
  for (const owner of flows.removed.length > 0 && flows.pairs.length === 0 ? [] : owners)
    for (const field of ['authorizationUrl', 'tokenUrl', 'refreshUrl', 'openIdConnectUrl']) {
      const places = both((side) => owner[side].at(field));
      if (!places.old.exists || places.old.text === places.new.text) continue;
      const named = ({ text }: Place) => text && `the ${field} ${quoted(text)}`;
      const text = replacement(named(places.old), named(places.new));
      scope.report(subject, { code, effect: 'unknown', text, places });
    }
}

/** The scopes in words. A long list is cut short, so those that the other side lacks come first. */
const scopesOf = (scopes: readonly string[], others: readonly Requirement[]) => {
  const isShared = (name: string) => Number(others.some((one) => one.scopes.includes(name)));
  return listed(
    (scopes.length > MOST_LISTED
      ? scopes.toSorted((a, b) => isShared(a) - isShared(b))
      : scopes
    ).map(quoted),
  );
};

const described = (alternative: readonly Requirement[], others: readonly Requirement[]) =>
  alternative.length === 0
    ? 'no credentials'
    : alternative
        .map(
          ({ name, scopes }) =>
            quoted(name) + (scopes.length > 0 ? ` with ${scopesOf(scopes, others)}` : ''),
        )
        .join(' and ');

export function compareSecurity(scope: Scope, operations: Both<Operation>): void {
  const alternatives = both((side) => {
    const { security } = operations[side];
    return security.length > 0 ? security : [[]];
  });
  // A name that only one side declares may be a renamed scheme.
  const declares = (side: Side, name: string) => {
    const { root } = scope.job.descriptions[side];
    return (
      root.at('components', 'securitySchemes', name).exists ||
      root.at('securityDefinitions', name).exists
    );
  };
  const identityOf = ({ name, place }: Requirement) =>
    declares('old', name) === declares('new', name) ? `name ${name}` : credentialsOf(place);
  const { pairs } = match(
    both((side) => [...new Map(alternatives[side].flat().map((one) => [one.name, one])).values()]),
    ({ name }) => name,
    identityOf,
  );
  for (const pair of pairs)
    compareSchemes(
      scope,
      pair.new.name,
      both((side) => pair[side].place),
    );

  const satisfies = (held: readonly Requirement[], asked: readonly Requirement[]) =>
    asked.every((need) =>
      held.some(
        (one) =>
          identityOf(one) === identityOf(need) &&
          need.scopes.every((name) => one.scopes.includes(name)),
      ),
    );
  const unmet = (side: Side, other: Side) =>
    alternatives[side].filter(
      (held) => !alternatives[other].some((asked) => satisfies(held, asked)),
    );
  const effect = effectOf(unmet('old', 'new').length > 0, unmet('new', 'old').length > 0);
  if (effect === 'none') return;

  const texts = both((side) =>
    listed(
      alternatives[side].map((one) =>
        described(one, alternatives[side === 'old' ? 'new' : 'old'].flat()),
      ),
      'or',
    ),
  );
  scope.report('a request', {
    code: 'security-changed',
    effect,
    text: `now needs ${texts.new} instead of ${texts.old}`,
    places: both((side) => {
      const own = operations[side].place.at('security');
      return own.exists ? own : scope.job.descriptions[side].root.at('security');
    }),
  });
}

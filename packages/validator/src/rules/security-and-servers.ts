import type { Place } from '@specdom/description';
import { securitySchemesOf } from '@specdom/description/internal/reading';
import { nearest, quoted } from '../suggest.js';
import type { Rule } from '../types.js';
import { isOpaque, keysAt, templateNames } from './shared.js';

/** Security Requirement Object: each name is a declared scheme. Before OpenAPI 3.1, only OAuth and OpenID Connect take scopes. */
export const securityRequirements: Rule = ({ root, specification, report, afterWalk }) => {
  function check(requirement: Place): void {
    const schemes = securitySchemesOf(root);
    const name = String(requirement.key);
    const scheme = schemes.at(name);
    if (!scheme.exists) {
      const isURI = specification === 'openapi-3-2' && /[/#]|\.(?:json|ya?ml)$/.test(name);
      if (isURI || [root.at('components'), schemes].some(isOpaque)) return;
      return report(requirement, `No security scheme is named ${quoted(name)}`, {
        onKey: true,
        suggestion: nearest(name, keysAt(schemes)),
        reliesOn: [schemes],
      });
    }
    const type = scheme.at('type');
    const scopes = requirement.children();
    if (type.text === 'oauth2') {
      const lists =
        specification === 'openapi-2'
          ? [scheme.at('scopes')]
          : scheme
              .at('flows')
              .children()
              .map((flow) => flow.at('scopes'));
      const known = lists.flatMap(keysAt);
      for (const scope of scopes.filter(
        ({ text }) => text !== undefined && !known.includes(text),
      )) {
        report(scope, `${quoted(name)} has no scope ${quoted(scope.text)}`, {
          code: 'undefined-scope',
          suggestion: nearest(scope.text!, known),
          reliesOn: [scheme.at('flows'), ...lists],
        });
      }
    } else if (
      scopes.length > 0 &&
      type.exists &&
      type.text !== 'openIdConnect' &&
      !/^openapi-3-[12]/.test(specification)
    ) {
      report(
        requirement,
        `${quoted(name)} is of the type ${type.text}, so its list must be empty`,
        { code: 'unexpected-scopes', reliesOn: [type] },
      );
    }
  }
  return {
    SecurityRequirementElement: (_, place) => afterWalk(() => place.children().forEach(check)),
  };
};

/** Server Object: a name in braces is one of its variables, whose default is among its values. */
export const serverVariables: Rule = ({ specification, report, afterWalk }) => {
  function check(server: Place): void {
    const variables = server.at('variables');
    for (const address of isOpaque(variables)
      ? []
      : ['url', 'host', 'pathname'].map((field) => server.at(field))) {
      for (const { name, ...span } of templateNames(address.text ?? '').filter(
        (one) => !variables.at(one.name).exists,
      )) {
        report(address, `The server has no variable ${quoted(name)}`, {
          span,
          suggestion: nearest(name, keysAt(variables)),
          reliesOn: [variables],
        });
      }
    }
    // Only OpenAPI 3.1 and 3.2 require the default to be in `enum`. The other specifications say
    // SHOULD, or nothing.
    for (const variable of /^openapi-3-[12]/.test(specification) ? variables.children() : []) {
      const [fallback, values] = [variable.at('default'), variable.at('enum').children()];
      if (
        fallback.text === undefined ||
        values.length === 0 ||
        values.some(({ text }) => text === fallback.text)
      )
        continue;
      report(fallback, `The default ${quoted(fallback.text)} is not in "enum"`, {
        code: 'server-variable-default',
        reliesOn: values,
      });
    }
  }
  return { ServerElement: (_, server) => afterWalk(() => check(server)) };
};

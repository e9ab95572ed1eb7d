// Every rule, with its codes. `docs/rules.md` explains each.
import type { Rule, Ruleset, Severity } from '../types.js';
import { actions } from './arazzo/actions.js';
import { arazzoAdvice } from './arazzo/advice.js';
import { criteria } from './arazzo/criteria.js';
import { dependencies } from './arazzo/dependencies.js';
import { outputs, requestBodies, uniqueIds } from './arazzo/workflows.js';
import { stepParameters } from './arazzo/parameters.js';
import { sources, stepTargets } from './arazzo/steps.js';
import {
  booleanPayloads,
  channelParameters,
  channelServers,
  operationReferences,
  uniqueMessageIds,
} from './asyncapi.js';
import {
  descriptions,
  ignoredNullable,
  scriptTags,
  unknownKeywords,
  unusedComponents,
} from './advice.js';
import { examples } from './examples.js';
import {
  discriminatorProperty,
  linkedOperations,
  overlayTargets,
  tagParents,
  uniqueOperationIds,
  uniqueTags,
} from './names.js';
import { bodyParameters, queryStrings, uniqueParameters } from './parameters.js';
import { identicalPaths, pathParameters, queriesInPaths } from './paths.js';
import { securityRequirements, serverVariables } from './security-and-servers.js';

/**
 * What a local rule depends on. Such a rule's reports for a place depend only on that place and its
 * targets, and it follows references only in `afterWalk`. With `followed`, it depends on the
 * targets that it followed for that place. A rule that remembers targets from one place to the next
 * depends on all that are `reachable`.
 */
export type Locality = 'followed' | 'reachable';

export interface Registration {
  readonly ruleset: Ruleset;
  /** Tested against the specification's name. */
  readonly appliesTo: RegExp;
  /** `undefined` for codes that the walk reports itself, without a rule. */
  readonly rule: Rule | undefined;
  readonly codes: Readonly<Record<string, Severity>>;
  /** The rule may hold on to elements, so the walk must not drop what it has finished. */
  readonly keepsElements?: boolean;
  /** The rule looks into an Arazzo description's sources, which are loaded only then. */
  readonly readsSources?: boolean;
  /** Absent for a rule that looks across the description, and so runs again after any edit. */
  readonly locality?: Locality;
}

const [error, warning] = ['error', 'warning'] as const;
const [ANY, OPENAPI, ASYNCAPI, APIS, ARAZZO] = [
  /^/,
  /^openapi/,
  /^asyncapi/,
  /^(?:open|async)api/,
  /^arazzo/,
];

const inSet =
  (ruleset: Ruleset) =>
  <const Codes extends Registration['codes']>(
    appliesTo: RegExp,
    rule: Rule | undefined,
    codes: Codes,
  ) => ({ ruleset, appliesTo, rule, codes });
const [structure, spec, recommended] = [inSet('structure'), inSet('spec'), inSet('recommended')];

const withSources = <Entry>(entry: Entry) => ({ ...entry, readsSources: true });
const local = <Entry>(entry: Entry, locality: Locality = 'followed'): Entry => ({
  ...entry,
  locality,
});

const REGISTERED = [
  structure(ANY, undefined, {
    'unknown-specification': error,
    'wrong-type': error,
    'missing-field': error,
    'unknown-field': error,
    'invalid-value': error,
    'invalid-key': error,
    'invalid-size': error,
    'conflicting-fields': error,
    'duplicate-item': error,
    'misplaced-reference': error,
    'arazzo-document-schema': error,
  }),
  local(structure(/^openapi-3-2/, queryStrings, { 'querystring-parameter': error })),
  structure(/^asyncapi-3/, booleanPayloads, { 'boolean-payload': error }),

  spec(ANY, undefined, {
    'unresolved-reference': error,
    'unread-schema': warning,
    'wrong-reference-target': error,
    'circular-reference': error,
    'discriminator-mapping': error,
  }),
  spec(APIS, uniqueOperationIds, { 'duplicate-operation-id': error }),
  spec(APIS, uniqueTags, { 'duplicate-tag': error }),
  // OpenAPI 3.1 has lifted the ban on scopes, and much-used 3.0 descriptions have them.
  spec(APIS, securityRequirements, {
    'undefined-security-scheme': error,
    'unexpected-scopes': warning,
    'undefined-scope': warning,
  }),
  local(
    spec(APIS, serverVariables, {
      'undefined-server-variable': error,
      'server-variable-default': error,
    }),
  ),
  local(
    spec(/^(?:openapi-2|asyncapi)/, discriminatorProperty, { 'discriminator-property': error }),
  ),
  local(spec(OPENAPI, uniqueParameters, { 'duplicate-parameter': error })),
  local(
    spec(OPENAPI, pathParameters, {
      'undeclared-path-parameter': error,
      'unused-path-parameter': error,
      'invalid-path-template': error,
    }),
  ),
  // Only OpenAPI 3.2 has a grammar that forbids it.
  spec(/^openapi-(?:2|3-[01])/, queriesInPaths, { 'query-in-path': warning }),
  spec(/^openapi-3-2/, queriesInPaths, { 'invalid-path-template': error }),
  // A MUST, but well-known descriptions break it and routers cope.
  spec(/^openapi-3/, identicalPaths, { 'identical-paths': warning }),
  spec(/^openapi-3/, linkedOperations, { 'link-operation': error }),
  spec(/^openapi-3-2/, tagParents, { 'tag-parent': error }),
  spec(/^openapi-2/, bodyParameters, { 'body-parameter': error, 'file-parameter': error }),
  spec(ASYNCAPI, undefined, { 'doubtful-binding': warning }),
  spec(ASYNCAPI, channelParameters, { 'channel-parameter': error }),
  spec(ASYNCAPI, channelServers, { 'channel-server': error }),
  spec(/^asyncapi-2/, uniqueMessageIds, { 'duplicate-message-id': error }),
  spec(/^asyncapi-3/, operationReferences, {
    'operation-channel': error,
    'operation-message': error,
  }),
  local(spec(/^overlay/, overlayTargets, { 'invalid-json-path': error })),
  withSources(
    spec(ARAZZO, sources, {
      'arazzo-source-description': error,
      'arazzo-source-unavailable': warning,
    }),
  ),
  spec(ARAZZO, uniqueIds, {
    'arazzo-workflowId-unique': error,
    'arazzo-workflow-stepId-unique': error,
  }),
  spec(ARAZZO, outputs, {
    'arazzo-workflow-output-validation': error,
    'arazzo-step-output-validation': error,
  }),
  withSources(spec(ARAZZO, stepTargets, { 'arazzo-step-validation': error })),
  withSources(spec(ARAZZO, stepParameters, { 'arazzo-step-parameters-validation': error })),
  withSources(
    spec(ARAZZO, actions, {
      'arazzo-step-success-actions-validation': error,
      'arazzo-step-failure-actions-validation': error,
    }),
  ),
  withSources(
    spec(ARAZZO, dependencies, {
      'arazzo-workflow-depends-on-validation': error,
      'arazzo-step-depends-on-validation': error,
    }),
  ),
  spec(ARAZZO, criteria, { 'arazzo-step-success-criteria-validation': error }),
  spec(ARAZZO, requestBodies, { 'arazzo-step-request-body-validation': error }),

  recommended(ANY, undefined, { 'unportable-reference': warning }),
  {
    ...recommended(/^(?:(?:open|async)api|arazzo)/, unusedComponents, {
      'unused-component': warning,
    }),
    keepsElements: true,
  },
  local(recommended(APIS, descriptions, { 'missing-description': warning })),
  local(recommended(APIS, scriptTags, { 'script-tag': warning })),
  local(recommended(ANY, unknownKeywords, { 'misspelt-keyword': warning })),
  local(recommended(/^openapi-3-[12]/, ignoredNullable, { 'ignored-nullable': warning })),
  local(
    recommended(ANY, examples, { 'invalid-example': warning, 'invalid-default': warning }),
    'reachable',
  ),
  local(recommended(ARAZZO, scriptTags, { 'arazzo-no-script-tags-in-markdown': warning })),
  recommended(ARAZZO, arazzoAdvice, {
    'arazzo-info-description': warning,
    'arazzo-source-descriptions-type': warning,
    'arazzo-workflow-workflowId': warning,
    'arazzo-workflow-description': warning,
    'arazzo-workflow-summary': warning,
    'arazzo-step-stepId': warning,
    'arazzo-step-description': warning,
    'arazzo-step-operationPath': warning,
  }),
];

type CodesOf<Entry> = Entry extends { codes: infer Codes } ? keyof Codes : never;
/** The code of a built-in rule, by which `rules` and `ignore` name it. */
export type DiagnosticCode = CodesOf<(typeof REGISTERED)[number]>;

export const RULES: readonly Registration[] = REGISTERED;
/** The codes of the rules. A diagnostic may also have the code of a syntax error, or of a rule of your own. */
export const diagnosticCodes = [
  ...new Set(RULES.flatMap(({ codes }) => Object.keys(codes))),
] as readonly DiagnosticCode[];

export const structureCodes = RULES.flatMap(({ ruleset, codes }) =>
  ruleset === 'structure' ? Object.keys(codes) : [],
);

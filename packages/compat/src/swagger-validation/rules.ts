// The checks of swagger-parser's `validate.spec` for OpenAPI 2 that are stricter or looser than
// specdom's own rules.
import { familyOf } from '@specdom/description/internal/reading';
import type { Rule, RuleContext } from '@specdom/validator';
import { templateNames } from '@specdom/validator/internal';

type Place = RuleContext['root'];
type Check = (context: RuleContext) => void;

const VALUE_TYPES = ['array', 'boolean', 'integer', 'number', 'string'];
/** With or without a vendor's prefix, as in `multipart/vnd.shop+form-data`. */
const FORM = /^(?:multipart\/(?:.*\+)?form-data|application\/(?:.*\+)?x-www-form-urlencoded)\b/i;

const operationsIn = ({ description }: RuleContext) => description.operations();
const parametersIn = (context: RuleContext) =>
  operationsIn(context).flatMap(({ listedParameters }) =>
    listedParameters.map(({ place }) => place),
  );
const responsesIn = (context: RuleContext) =>
  operationsIn(context).flatMap(({ place }) => place.at('responses').children());
const schemaOf = (parameter: Place) =>
  parameter.at('in').text === 'body' ? parameter.at('schema') : parameter;

/**
 * The top-level schemas of parameters, responses and headers. The original package does not check
 * nested ones.
 */
const valuesIn = (context: RuleContext) => [
  ...parametersIn(context).map(schemaOf),
  ...responsesIn(context).flatMap((response) => [
    response.at('schema'),
    ...response.at('headers').children(),
  ]),
];

const arrayItems: Check = (context) => {
  for (const value of valuesIn(context))
    if (value.at('type').text === 'array' && !value.at('items').exists)
      context.report(value, 'An array needs "items"');
};

const statusCodes: Check = (context) => {
  for (const { place } of operationsIn(context))
    for (const { key } of place.at('responses').children())
      if (/^[06-9]\d\d$/.test(String(key)))
        context.report(
          place.at('responses').child(key),
          `The status code ${key} is not between 100 and 599`,
          { onKey: true },
        );
};

const repeatedPlaceholders: Check = ({ root, report }) => {
  const paths = root.at('paths');
  for (const { key } of paths.children()) {
    const names = templateNames(String(key)).map(({ name }) => name);
    const repeated = names.find((name, at) => names.indexOf(name) < at);
    if (repeated)
      report(paths.child(key), `{${repeated}} appears twice in the path`, { onKey: true });
  }
};

const filesInForms: Check = (context) => {
  for (const { place, listedParameters } of operationsIn(context)) {
    const file = listedParameters.find((parameter) => parameter.place.at('type').text === 'file');
    const owner = place.at('consumes').exists ? place : context.root;
    const consumes = owner.at('consumes').children();
    if (
      file?.place.at('in').text === 'formData' &&
      !consumes.some(({ text = '' }) => FORM.test(text))
    )
      context.report(
        file.place,
        'A file needs "multipart/form-data" or "application/x-www-form-urlencoded" in "consumes"',
      );
  }
};

const declares = (schema: Place, name: string) =>
  familyOf(schema, ['allOf']).some((part) => part.at('properties').child(name).exists);

const requiredProperties: Check = (context) => {
  const schemas = [
    ...parametersIn(context).map(schemaOf),
    ...context.root.at('definitions').children(),
  ];
  for (const schema of schemas) {
    const type = schema.at('type');
    if (![type, ...type.children()].some(({ text }) => text === 'object')) continue;
    for (const name of schema.at('required').children())
      if (name.text !== undefined && !declares(schema.follow(), name.text))
        context.report(name, `The required property ${JSON.stringify(name.text)} is not declared`);
  }
};

const valueTypes: Check = (context) => {
  for (const value of valuesIn(context)) {
    const { text } = value.at('type');
    const isSchema = value.key === 'schema';
    const others = isSchema
      ? ['object', 'null', 'file']
      : value.at('in').text === 'formData'
        ? ['file']
        : [];
    if (text === undefined ? !isSchema : ![...VALUE_TYPES, ...others].includes(text))
      context.report(
        value,
        `The type ${text === undefined ? 'is missing' : `${JSON.stringify(text)} is not allowed here`}`,
      );
  }
};

const afterWalk =
  (check: Check): Rule =>
  (context) =>
    context.afterWalk(() => check(context));

/** The codes of specdom's own rules that the original has too. */
export const SHARED_CODES = [
  'duplicate-operation-id',
  'duplicate-parameter',
  'undeclared-path-parameter',
  'unused-path-parameter',
  'body-parameter',
];

export const SPEC_RULES = {
  'array-items': afterWalk(arrayItems),
  'status-code': afterWalk(statusCodes),
  'repeated-placeholder': afterWalk(repeatedPlaceholders),
  'file-in-form': afterWalk(filesInForms),
  'undeclared-property': afterWalk(requiredProperties),
};

/**
 * The check of the structure finds these faults too, so these rules run only if that check is off.
 */
export const TYPE_RULES = { 'value-type': afterWalk(valueTypes) };

// The rules for schemas. Like Spectral's, they take any object with the right keys for one.
import { type Container, hasOwn, itemsOf } from '../../data.js';
import { oas2, oas3_2 } from '../../formats.js';
import { undefined as absent } from '../../functions/index.js';
import type { RuleDefinition } from '../../rulesets/definition.js';
import type { FunctionContext } from '../../types.js';
import { checking, has, hasJsonSchema, type Report, type Rules } from './rule.js';
import { firstRepeatIn, hasType } from './values.js';

function checkEnumTypes(schema: Container, report: Report, { document }: FunctionContext): void {
  if (typeof schema.type !== 'string' && !Array.isArray(schema.type)) return;
  const flag = document.formats?.has(oas2) ? 'x-nullable' : 'nullable';
  const isNullable = schema[flag] === true && !hasJsonSchema(document);
  const types = [schema.type as unknown, isNullable ? 'null' : []].flat();
  itemsOf(schema.enum).forEach((value, index) => {
    if (!types.some((type) => hasType(value, type)))
      report(`${JSON.stringify(value)} is not of the type ${types.join(' or ')}`, 'enum', index);
  });
}

function checkDiscriminator({ discriminator, properties, required }: Container, report: Report) {
  if (typeof discriminator !== 'string') return;
  if (!hasOwn(properties, discriminator))
    report(`The discriminator "${discriminator}" is no property of its schema`, 'properties');
  if (!itemsOf(required).includes(discriminator))
    report(`The discriminator "${discriminator}" must be required`, 'required');
}

const notInOas2 = (keyword: string): RuleDefinition => ({
  description: `OpenAPI 2.0 has no "${keyword}".`,
  formats: [oas2],
  given: `$..${keyword}`,
  then: { function: absent },
});

export const schemaRules: Rules = {
  'array-items': {
    description: 'A schema of the type array must have "items".',
    severity: 'error',
    resolved: false,
    given: '#ArrayProperties',
    then: has('items'),
  },
  'typed-enum': {
    description: 'The values of an "enum" should be of the type of its schema.',
    given: '$..[?(@ && @.enum)]',
    ...checking(checkEnumTypes),
  },
  'duplicated-entry-in-enum': {
    description: 'An "enum" should list each value once.',
    given: '$..[?(@ && @.enum)]',
    ...checking((schema, report) => {
      const values = itemsOf(schema.enum);
      const index = firstRepeatIn(values);
      if (index >= 0) report(`${JSON.stringify(values[index])} is listed twice`, 'enum');
    }),
  },
  'oas2-anyOf': notInOas2('anyOf'),
  'oas2-oneOf': notInOas2('oneOf'),
  'oas2-discriminator': {
    description: 'A discriminator must be a required property of its schema.',
    severity: 'error',
    formats: [oas2],
    given: '$.definitions[*]',
    ...checking(checkDiscriminator),
  },
  'oas3_2-no-deprecated-xml-attribute': {
    description: 'OpenAPI 3.2 has "nodeType": "attribute" in place of "attribute".',
    formats: [oas3_2],
    given: '$..xml',
    ...checking(({ attribute }, report, { rule }) => {
      if (attribute === true) report(rule.description!);
    }),
  },
};

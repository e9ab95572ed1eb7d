// The rules for a description as a whole: its structure, info, tags, texts and components.
import { type Container, valueAt, itemsOf } from '../../data.js';
import { oas2, oas3, oas3_0 } from '../../formats.js';
import { alphabetical, unreferencedReusableObject } from '../../functions/index.js';
import type { RuleDefinition } from '../../rulesets/definition.js';
import type { Format } from '../../types.js';
import { validStructure } from '../validation.js';
import { avoids, checking, has, hasItemsIn, type Rules } from './rule.js';

const TEXTS = '$..[description,title]';

/** Security schemes are not among them, since they are used by name. */
const COMPONENTS = [
  'schemas',
  'responses',
  'parameters',
  'examples',
  'requestBodies',
  'headers',
  'links',
  'callbacks',
];

const structure = (format: Format): RuleDefinition => ({
  description: 'The description must have the structure that its specification gives it.',
  message: '{{error}}',
  severity: 'error',
  formats: [format],
  resolved: false,
  given: '$',
  then: { function: validStructure },
});

const unused = (format: Format, sections: readonly string[]): RuleDefinition => ({
  description: 'Something should refer to each reusable object.',
  message: '{{error}}',
  formats: [format],
  resolved: false,
  given: '$',
  then: sections.map((field) => ({
    field,
    function: unreferencedReusableObject,
    functionOptions: { reusableObjectsLocation: `#/${field.replace('.', '/')}` },
  })),
});

export const documentRules: Rules = {
  'oas2-schema': structure(oas2),
  'oas3-schema': structure(oas3),
  'oas2-unused-definition': unused(oas2, ['definitions']),
  'oas3-unused-component': unused(
    oas3,
    COMPONENTS.map((section) => `components.${section}`),
  ),
  'no-$ref-siblings': {
    description: 'Before OpenAPI 3.1, a "$ref" must stand alone.',
    severity: 'error',
    formats: [oas2, oas3_0],
    resolved: false,
    given: '$..$ref^',
    ...checking((owner: Container, report) => {
      for (const key of Object.keys(owner))
        if (key !== '$ref') report(`"${key}" is ignored, since it stands beside a "$ref"`, key);
    }),
  },

  'info-contact': {
    description: 'The info should name a "contact".',
    given: '$',
    then: has('info.contact'),
  },
  'contact-properties': {
    description: 'The contact should have a "name", a "url" and an "email".',
    recommended: false,
    given: '$.info.contact',
    then: ['name', 'url', 'email'].map(has),
  },
  'info-description': {
    description: 'The info should have a "description".',
    given: '$',
    then: has('info.description'),
  },
  'info-license': {
    description: 'The info should name a "license".',
    recommended: false,
    given: '$',
    then: has('info.license'),
  },
  'license-url': {
    description: 'The license should have a "url".',
    recommended: false,
    given: '$',
    then: has('info.license.url'),
  },

  'no-eval-in-markdown': {
    description: 'A text should have no "eval(", which could run in generated documentation.',
    given: TEXTS,
    then: avoids('eval\\('),
  },
  'no-script-tags-in-markdown': {
    description: 'A text should have no <script> tag, which could run in generated documentation.',
    given: TEXTS,
    then: avoids('<script'),
  },

  'openapi-tags': {
    description: 'The description should list its "tags".',
    recommended: false,
    given: '$',
    ...hasItemsIn('tags'),
  },
  'openapi-tags-alphabetical': {
    description: 'The tags should be in the order of their names.',
    recommended: false,
    given: '$',
    then: { field: 'tags', function: alphabetical, functionOptions: { keyedBy: 'name' } },
  },
  'openapi-tags-uniqueness': {
    description: 'Each tag must have a name of its own.',
    severity: 'error',
    given: '$.tags',
    ...checking((tags, report) => {
      const names = new Set<unknown>();
      itemsOf(tags).forEach((tag, index) => {
        const name = valueAt(tag, ['name']);
        if (typeof name === 'string' && names.has(name))
          report(`An earlier tag is named "${name}" too`, index, 'name');
        names.add(name);
      });
    }),
  },
  'tag-description': {
    description: 'A tag should have a "description".',
    recommended: false,
    given: '$.tags[*]',
    then: has('description'),
  },
};

import { isObjectElement, type ObjectElement } from '@specdom/core';
import { gather, objectOf, rename } from '../../members.js';
import type { Job } from '../job.js';
import { convertSimpleExamples } from './examples.js';

const KEYWORDS = [
  ...[
    'type',
    'format',
    'items',
    'default',
    'enum',
    'maximum',
    'exclusiveMaximum',
    'minimum',
    'exclusiveMinimum',
    'multipleOf',
  ],
  ...['maxLength', 'minLength', 'pattern', 'maxItems', 'minItems', 'uniqueItems'],
];

const STYLES: Readonly<Record<string, { style: string; explode: boolean }>> = {
  csv: { style: 'form', explode: false },
  ssv: { style: 'spaceDelimited', explode: false },
  pipes: { style: 'pipeDelimited', explode: false },
  multi: { style: 'form', explode: true },
};

export const isInBody = (parameter: ObjectElement): boolean =>
  ['body', 'formData'].includes(parameter.getValue('in') as string);

/** Takes `collectionFormat` out, and gives the fields that say the same. */
export function takeStyle(job: Job, parameter: ObjectElement): object | undefined {
  for (let items = parameter.get('items'); isObjectElement(items); items = items.get('items')) {
    if (items.getValue('type') === 'array')
      job.warn(items, 'OpenAPI 3 cannot say how an array inside an array is written');
    if (items.getValue('type') === 'array') rename(items, 'collectionFormat', 'x-collectionFormat');
    else items.remove('collectionFormat');
  }
  const format = (parameter.getValue('collectionFormat') as string | undefined) ?? 'csv';
  const isForm = ['query', 'formData'].includes(parameter.getValue('in') as string);
  if (
    parameter.getValue('type') === 'array' &&
    !(isForm ? Object.hasOwn(STYLES, format) : format === 'csv')
  ) {
    job.warn(
      parameter.get('collectionFormat')!,
      `OpenAPI 3 has no style for ${JSON.stringify(format)} here: it is kept as x-collectionFormat`,
    );
    rename(parameter, 'collectionFormat', 'x-collectionFormat');
    return isForm ? STYLES.csv : undefined;
  }
  parameter.remove('collectionFormat');
  return isForm && parameter.getValue('type') === 'array' ? STYLES[format] : undefined;
}

/** For the parameters outside the body, and for headers. */
export function convertParameters(job: Job): void {
  for (const parameter of job.all('parameter', 'header')) {
    if (isInBody(parameter) || job.replacements.has(parameter)) continue;
    const name = parameter.get('name');
    if (
      parameter.getValue('in') === 'header' &&
      /^(?:accept|content-type|authorization)$/i.test(String(name?.content))
    ) {
      job.warn(
        name!,
        `OpenAPI 3 ignores a header parameter named ${String(name!.content)}: say it with media types or a security scheme`,
      );
    }
    convertSimpleExamples(job, parameter);
    const style = takeStyle(job, parameter);
    gather(parameter, [...KEYWORDS, 'x-nullable'], 'schema', (members) => {
      const schema = objectOf(members);
      rename(schema, 'x-nullable', 'nullable');
      if (schema.getValue('type') === 'array' && !schema.hasKey('items')) schema.set('items', {});
      return schema;
    });
    if (style) parameter.set(style);
  }
}

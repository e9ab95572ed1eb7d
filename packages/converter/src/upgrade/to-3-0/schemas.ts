import { isArrayElement, isStringElement, type ObjectElement } from '@specdom/core';
import { gather, objectOf, rename } from '../../members.js';
import type { Job } from '../job.js';
import { convertSchemaExamples } from './examples.js';

export function convertFile(schema: ObjectElement): void {
  if (schema.getValue('type') === 'file') schema.set({ type: 'string', format: 'binary' });
}

/** OpenAPI 3.0 has one type, and no `null`. */
function convertTypes(schema: ObjectElement): void {
  const types = [schema.getValue('type')].flat();
  if (!isArrayElement(schema.get('type')) && types[0] !== 'null') return;
  const others = types.filter((type) => type !== 'null');
  const nullable = others.length < types.length && { nullable: true };
  if (others.length <= 1)
    return void schema.set({
      type: others[0] ?? 'string',
      ...nullable,
      ...(others.length === 0 && { enum: [null] }),
    });
  const option = (type: unknown, at: number) => ({
    type,
    ...(type === 'array' && { items: {} }),
    ...(at === 0 && nullable),
  });
  const anyOf = others.map(option);
  if (!schema.hasKey('anyOf')) return rename(schema, 'type', 'anyOf', anyOf);
  // OpenAPI 2.0 has no `anyOf`, but real descriptions use it, and it must not be overwritten.
  const parts = schema.get('allOf');
  if (!isArrayElement(parts)) return rename(schema, 'type', 'allOf', [{ anyOf }]);
  parts.push({ anyOf });
  schema.remove('type');
}

export function convertSchemas(job: Job): void {
  for (const schema of job.all('schema', 'JSONReference', 'items')) {
    rename(schema, 'x-nullable', 'nullable');
    if (schema.element === 'JSONReference') continue;
    convertFile(schema);
    convertSchemaExamples(job, schema);
    const [discriminator, items] = [schema.get('discriminator'), schema.get('items')];
    if (isStringElement(discriminator))
      schema.set('discriminator', { propertyName: discriminator.content });
    // OpenAPI 3.1 can say these again.
    if (!job.isLast) {
      if (isArrayElement(items)) rename(schema, 'items', 'prefixItems');
      continue;
    }
    convertTypes(schema);
    if (schema.getValue('type') === 'array' && items === undefined) schema.set('items', {});
    if (!isArrayElement(items)) continue;
    job.warn(items, 'OpenAPI 3.0 has no tuples: any of these schemas may now stand at any index');
    gather(schema, ['items'], 'items', ([member]) =>
      objectOf([Object.assign(member, { key: 'anyOf' })]),
    );
  }
}

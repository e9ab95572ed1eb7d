import { compare } from '@specdom/changes';
import { openApi } from '../../../config/test-support.js';

export const string = { type: 'string' };
export const integer = { type: 'integer' };
export const object = (properties, more) => ({ type: 'object', properties, ...more });
export const ref = (name, section = 'schemas') => ({ $ref: `#/components/${section}/${name}` });
export const json = (schema) => ({ content: { 'application/json': { schema } } });
export const response = (more) => ({ description: 'Fine', ...more });
export const operation = (more) => ({ responses: { 200: response() }, ...more });
export const query = (more) => ({ name: 'q', in: 'query', schema: string, ...more });

/** A description whose one operation is `POST /bikes`. */
export const api = (fields, root, version = '3.1.1') =>
  openApi(version, { paths: { '/bikes': { post: operation(fields) } }, ...root });

export const sending = (schema, root, version) => api({ requestBody: json(schema) }, root, version);
export const receiving = (schema, root, version) =>
  api({ responses: { 200: response(json(schema)) } }, root, version);

export const briefs = ({ changes }) => changes.map(({ level, code }) => `${level} ${code}`);

/** Such as `breaking type-changed, safe property-added`. */
export const verdict = async (old, now, options) =>
  briefs(await compare(old, now, options)).join(', ');

/** Each change as its level, its message, the last two keys of its place on each side, and "shown" if it has an example. */
export async function toldOf(old, now) {
  const end = ({ pointer }) => pointer.split('/').slice(-2).join('/');
  const { changes } = await compare(old, now);
  return changes.map(
    (one) =>
      `${one.level}: ${one.message} (${end(one.old)}, ${end(one.new)})${'example' in one ? ', shown' : ''}`,
  );
}

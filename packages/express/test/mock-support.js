// Short ways to write the descriptions that the mock's tests serve.
import { openApi } from '../../../config/test-support.js';

export const string = { type: 'string' };
export const integer = { type: 'integer' };
export const listOf = (items, more) => ({ type: 'array', items, ...more });
export const object = (properties, required = [], more = {}) => ({
  type: 'object',
  properties,
  required,
  ...more,
});

export const content = (schema, type = 'application/json') => ({ content: { [type]: { schema } } });
export const takes = (schema, type) => ({ requestBody: content(schema, type) });
export const gives = (schema, status = 200, type = undefined) => ({
  responses: { [status]: { description: '', ...(schema && content(schema, type)) } },
});
export const byId = (schema = integer) => ({
  parameters: [{ name: 'id', in: 'path', required: true, schema }],
});

/** Gives a function that serves the mock of some paths, with no other middleware. */
export const mockServer =
  (serve) =>
  (paths, { version = '3.1.0', store, options, ...fields } = {}) =>
    serve(
      version === '2.0'
        ? { swagger: version, info: { title: '', version: '1' }, paths, ...fields }
        : openApi(version, { paths, ...fields }),
      (middleware) => middleware.mock(store),
      options,
    );

export const bike = object({ id: { ...integer, readOnly: true }, name: string }, ['id', 'name']);

/** A collection `/bikes` whose requests and responses may have different schemas. */
export const crud = (read = bike, written = read, id = integer) => ({
  '/bikes': { get: gives(listOf(read)), post: { ...takes(written), ...gives(read, 201) } },
  '/bikes/{id}': {
    ...byId(id),
    get: gives(read),
    put: { ...takes(written), ...gives(read) },
    patch: { requestBody: { content: { '*/*': {} } }, ...gives(read) },
    delete: gives(undefined, 204),
  },
});

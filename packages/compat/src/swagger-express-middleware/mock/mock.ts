// Answers from the store alone. Unlike the mock of `specdom/express`, it makes up no resources.
import type { Place } from '@specdom/description';
import { RequestError } from '@specdom/express';
import {
  layoutOf,
  type Operation,
  type Outcome,
  outcomeFor,
  setHeaders,
  usualOutcomes,
  valueAt,
  withoutWriteOnly,
  WRITING_METHODS,
} from '@specdom/express/internal';
import type { Shape } from '@specdom/values/internal';
import type { Exchange, Found } from '../http.js';
import type { Uploads } from '../readers.js';
import type { DataStore } from '../store/data-store.js';
import { actOnCollection, actOnResource, resourcesIn } from './actions.js';
import { sendAsFile, sendValue, setResourceHeaders } from './sending.js';
import { isCollection, schemaOf, type Slot, slotIn } from './shapes.js';
import { isFile, uploadIn } from './values.js';

function outcomeOf({ request: { method }, response }: Exchange, operation: Operation): Outcome {
  const chosen = outcomeFor(operation, response.statusCode);
  if (response.statusCode !== 200 && chosen.response) return chosen;
  const [usual] = usualOutcomes(operation);
  if (usual.response?.status !== 'default') return usual;
  if (method === 'POST' || method === 'PUT') return { ...usual, status: 201 };
  return method === 'DELETE' && !schemaOf(usual) ? { ...usual, status: 204 } : usual;
}

const fallbackOf = (schema: Place | undefined) =>
  schema && (valueAt(schema.at('default')) ?? valueAt(schema.at('example')));

/**
 * Puts a value into the wrapper object of a response. The wrapper's other properties get their
 * defaults.
 */
function wrapped(value: unknown, shape: Shape, { property }: Slot): unknown {
  if (property === undefined) return value;
  return Object.fromEntries(
    shape.propertyNames.map((name) => [
      name,
      name === property ? value : shape.property(name).get('default'),
    ]),
  );
}

export async function answerFrom(
  store: DataStore,
  exchange: Exchange,
  { api, target }: Found,
  uploads: Uploads,
): Promise<void> {
  const { request, response } = exchange;
  const [route, operation] = [target.route!, target.operation!];
  const outcome = outcomeOf(exchange, operation);
  const schema = schemaOf(outcome);
  const shape = schema && api.schemas.ofResponse(schema);
  const slot = shape ? slotIn(shape, api, route) : { isList: false };
  const isMany = isCollection(api, route);
  const { touched, listed, added } = await (isMany
    ? actOnCollection(store, request, operation)
    : actOnResource(store, request));

  const isReading = ![...WRITING_METHODS, 'DELETE'].includes(request.method!);
  const shown = slot.isList && listed !== undefined ? await resourcesIn(store, listed) : touched;
  const isList = slot.isList && (isMany || !isReading);
  const listsFiles = schema !== undefined && isFile(schema.at('items'));
  // A request's schema may mark as `writeOnly` what the response's does not mention.
  const visible = (isList ? shown : shown.slice(0, 1)).map(({ name, data }) =>
    layoutOf(api, route).writersOf(name.slice(1)).reduce(withoutWriteOnly, data),
  );
  const stored = isList
    ? visible.map((data) => (listsFiles && uploadIn(data)) || data)
    : visible.at(0);
  const isVacant = isReading && (isList ? shown.length === 0 : stored === undefined);
  const given =
    response.body !== undefined ? response.body : isVacant ? fallbackOf(schema) : undefined;
  if (isReading && !isMany && touched.length === 0 && given === undefined)
    throw new RequestError(404, `Nothing is stored at ${request.path}`, {
      in: 'path',
      field: request.path,
    });

  const { status } = outcome;
  const givesFile = schema !== undefined && isFile(schema);
  const declared = outcome.response?.headers ?? [];
  const latest = touched.reduce((time, one) => Math.max(time, Number(one.modifiedOn)), 0);
  response.statusCode = status;
  setResourceHeaders(exchange, declared, {
    location: request.baseUrl + (added ?? request.path),
    modified: new Date(latest || Date.now()),
    isFile: givesFile,
  });
  setHeaders(response, declared, api.schemas, { request, status, body: '' });
  if (shape === undefined) return void response.end();
  const value = given !== undefined ? given : wrapped(stored, shape, slot);
  const produces = outcome.response!.contents.map(({ mediaType }) => mediaType);
  const maySend = (file: string) => response.body !== undefined || uploads.has(file);
  if (givesFile) await sendAsFile(exchange, value, produces, maySend);
  else sendValue(response, value, shape, produces);
}

// What the schemas of a path say of its resources.
import type { Place } from '@specdom/description';
import {
  type Api,
  areAlike,
  type Outcome,
  type Route,
  usualOutcomes,
  WRITING_METHODS,
} from '@specdom/express/internal';
import type { Shape } from '@specdom/values/internal';

/** Where the stored data goes in a response's body. */
export interface Slot {
  readonly isList: boolean;
  /** If the body is a wrapper such as `{ code, result }`, the property that holds the data. */
  readonly property?: string;
}

/** `undefined` if the response has no body. */
export function schemaOf({ response }: Outcome): Place | undefined {
  const schemas = [response?.place.at('schema'), response?.contents.at(0)?.schema];
  return schemas.find((schema) => schema?.exists);
}

export const itemOf = (shape: Shape): Shape => (shape.types.has('array') ? shape.items : shape);

/**
 * Finds where a response's schema expects the data. The schema is a wrapper if one of its
 * properties resembles what the path's requests send, or is a list of that.
 */
export function slotIn(shape: Shape, api: Api, route: Route): Slot {
  if (shape.types.has('array')) return { isList: true };
  const models = WRITING_METHODS.flatMap(
    (method) => api.operationOf(route, method)?.bodyTypes.map((one) => itemOf(one.shape)) ?? [],
  );
  const isModel = (one: Shape) => models.some((model) => areAlike(model, one));
  const property = isModel(shape)
    ? undefined
    : shape.propertyNames.find((name) => isModel(itemOf(shape.property(name))));
  return {
    property,
    isList: property !== undefined && shape.property(property).types.has('array'),
  };
}

/**
 * Whether a path is a collection: its `GET` gives a list or, if there is no schema to tell by, its
 * last segment has no parameter.
 */
export function isCollection(api: Api, route: Route): boolean {
  const getter = api.operationOf(route, 'GET') ?? api.operationOf(route, 'HEAD');
  const schema = getter && schemaOf(usualOutcomes(getter)[0]);
  return schema
    ? slotIn(api.schemas.ofResponse(schema), api, route).isList
    : !/\{[^/]*\/?$/.test(route.template);
}

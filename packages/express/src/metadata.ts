import sortBy from 'ramda/es/sortBy';
import type { Api, Target } from './description/api.js';

type Data = Readonly<Record<string, unknown>>;

/** `request.swagger`: read-only parts of the description, with references followed. */
export interface Metadata {
  readonly api: Data;
  /** Such as `/pets/{id}`. Empty if no path matches. */
  readonly pathName: string;
  readonly path: Data | null;
  readonly operation: Data | null;
  readonly params: readonly Data[];
  readonly security: readonly Data[];
}

/** Each part is looked up when it is read. */
export function metadataOf(api: Api, { route, operation }: Target): Metadata {
  const described = operation?.described;
  const pathItem = () => (route ? (api.view.paths as Record<string, Data>)[route.template] : null);
  const own = () => {
    if (described === undefined) return null;
    const fields = pathItem() as Record<string, Data | undefined>;
    const additional = fields.additionalOperations?.[described.method] as Data | undefined;
    return additional ?? fields[described.method.toLowerCase()] ?? null;
  };
  const listOf = (owner: Data | null) => (owner?.parameters ?? []) as Data[];
  return {
    get api() {
      return api.view;
    },
    pathName: route?.template ?? '',
    get path() {
      return pathItem();
    },
    get operation() {
      return own();
    },
    get params() {
      if (described === undefined) return listOf(pathItem());
      const [inherited, added] = [listOf(pathItem()), listOf(own())];
      const ownList = described.place.at('parameters').follow().element;
      const inForce = described.listedParameters.map(
        ({ item }) => (item.parent!.element === ownList ? added : inherited)[Number(item.key)],
      );
      // One that overrides another takes its position.
      const written = [...inherited, ...added];
      return sortBy(
        (one) => written.findIndex((other) => other.in === one.in && other.name === one.name),
        inForce,
      );
    },
    get security() {
      if (described === undefined) return (api.view.security ?? []) as Data[];
      return described.security.map((all) =>
        Object.freeze(
          Object.fromEntries(all.map(({ name, scopes }) => [name, Object.freeze(scopes)])),
        ),
      );
    },
  };
}

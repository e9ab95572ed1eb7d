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
  const pathItem = () => (route ? (api.view.paths as Record<string, Data>)[route.template] : null);
  const own = () => {
    const { key, parent } = operation?.place ?? {};
    return key === undefined
      ? null
      : ((
          (parent?.key === 'additionalOperations'
            ? pathItem()!.additionalOperations
            : pathItem()) as Record<string, Data>
        )[key] ?? null);
  };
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
      const all = [pathItem(), own()].flatMap((owner) => (owner?.parameters ?? []) as Data[]);
      return [
        ...new Map(
          all.map((parameter) => [`${String(parameter.in)} ${String(parameter.name)}`, parameter]),
        ).values(),
      ];
    },
    get security() {
      return (own()?.security ?? api.view.security ?? []) as Data[];
    },
  };
}

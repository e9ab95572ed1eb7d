// Scalar's `openapi()`: the other functions, as a chain of steps.
import type { Data } from '../plain/data.js';
import { refuseOptions } from '../plain/refused-options.js';
import { type Details, detailsOf } from '../plain/verdict.js';
import type { ErrorObject, ThrowOnError } from './errors.js';
import { type Filesystem, load, type LoadOptions, type LoadResult } from './filesystem.js';
import {
  dereference,
  type DereferenceOptions,
  type DereferenceResult,
  validate,
  type ValidateResult,
} from './references.js';
import { filter, toJson, toYaml, upgrade } from './transforms.js';

type Loaded = Pick<LoadResult, 'filesystem' | 'errors'> & { specification?: unknown };
type With<Earlier, Later> = Omit<Earlier, keyof Later> & Later & Loaded;

/** Removes repeated errors, since a later step may find again what an earlier one did. */
const once = (errors: ErrorObject[]) => [
  ...new Map(errors.map((error) => [JSON.stringify(error), error])).values(),
];

/** Nothing runs until a result is asked for, and a chain may be continued in several ways. */
export class Pipeline<Result extends Loaded> {
  readonly #run: () => Promise<Result>;
  readonly #defaults: ThrowOnError;

  constructor(run: () => Promise<Result>, defaults: ThrowOnError) {
    this.#run = run;
    this.#defaults = defaults;
  }

  validate(options?: ThrowOnError): Pipeline<With<Result, ValidateResult>> {
    return this.#then<ValidateResult>(
      (files) => validate(files, { ...this.#defaults, ...options }),
      {
        valid: false,
      },
    );
  }

  dereference(options?: DereferenceOptions): Pipeline<With<Result, DereferenceResult>> {
    return this.#then((files) => dereference(files, { ...this.#defaults, ...options }));
  }

  upgrade(): Pipeline<With<Result, ReturnType<typeof upgrade>>> {
    return this.#then(upgrade);
  }

  filter(keeps: (value: Data) => unknown): Pipeline<With<Result, { specification: Data }>> {
    return this.#then((files) => filter(files, keeps));
  }

  /** What all the steps gave, with the errors of each. */
  get(): Promise<Result> {
    return this.#run();
  }

  async files(): Promise<Filesystem> {
    return (await this.#run()).filesystem;
  }

  async details(): Promise<Details> {
    return detailsOf((await this.#run()).specification);
  }

  async toJson(): Promise<string> {
    return toJson((await this.#run()).specification as object);
  }

  async toYaml(): Promise<string> {
    return toYaml((await this.#run()).specification as object);
  }

  /** @param ifUnread What the step gives where the entry could not be loaded. */
  #then<Later extends { specification?: unknown; errors?: ErrorObject[] }>(
    step: (files: Filesystem) => Later | Promise<Later>,
    ifUnread: Partial<Later> = {},
  ): Pipeline<With<Result, Later>> {
    return new Pipeline(async () => {
      const earlier = await this.#run();
      const entry = earlier.filesystem.find(({ isEntrypoint }) => isEntrypoint);
      const later = entry ? await step(earlier.filesystem) : ifUnread;
      if (entry) entry.specification = later.specification as Data;
      const errors = once([...earlier.errors, ...(later.errors ?? [])]);
      return { ...earlier, ...later, errors } as With<Result, Later>;
    }, this.#defaults);
  }
}

/** Starts a chain of steps on one description, as in `openapi().load(text).validate().get()`. */
export function openapi({ throwOnError, ...unsupported }: ThrowOnError = {}): {
  load: (input: string | object, options?: LoadOptions) => Pipeline<LoadResult>;
} {
  refuseOptions(unsupported);
  return {
    load: (input, options) =>
      new Pipeline(() => load(input, { throwOnError, ...options }), { throwOnError }),
  };
}

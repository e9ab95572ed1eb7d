import { SpecdomError } from '@specdom/ast';
import { invalidArgument } from '@specdom/ast/internal';
import { looksLikeText, resolveURI, toURI } from '@specdom/reference/internal';
import { type AjvError, toAjvErrors } from '../plain/ajv-errors.js';
import { type Data, isRecord, ownValue } from '../plain/data.js';
import { dereference } from '../plain/dereference.js';
import { Description, positionOfSite, type Site } from '../plain/description.js';
import { readSource, workingFolder } from '../plain/loading.js';
import { inWords } from '../plain/file-position.js';
import { Source } from '../plain/source.js';
import { judge, NO_VERSION, versionOf, VERSIONS } from '../plain/verdict.js';

export interface ValidationResult {
  readonly valid: boolean;
  /** A string where the fault is not one of structure. */
  readonly errors?: AjvError[] | string;
}

/** An object, JSON or YAML text, or a file's path. */
type Input = object | string;

const INLINED = 'x-inlined-refs';

const read = async (input: Input) =>
  typeof input !== 'string'
    ? new Source(input)
    : looksLikeText(input)
      ? Source.parse(input)
      : readSource(input);

function unresolved(site: Site, cause?: SpecdomError): SpecdomError {
  const reason = `Can't resolve ${site.reference}: ${cause?.reason ?? 'add its document with addSpecRef'}`;
  return new SpecdomError(reason + inWords(positionOfSite(site)), {
    code: 'unresolved-reference',
    cause,
  });
}

async function orInvalid(job: () => Promise<ValidationResult>): Promise<ValidationResult> {
  try {
    return await job();
  } catch (error) {
    if (error instanceof SpecdomError && error.code !== 'invalid-argument')
      return { valid: false, errors: error.message };
    throw error;
  }
}

export class Validator {
  static readonly supportedVersions = new Set(VERSIONS);
  specification: Data | undefined;
  /** Such as `3.1`. */
  version: string | undefined;
  readonly #added = new Map<string, Source>();
  #location = '';

  /** The original takes Ajv's options. Here all errors are always reported. */
  constructor(_ajvOptions?: object) {}

  validate(specification: Input): Promise<ValidationResult> {
    return orInvalid(async () => this.#validate(await read(specification)));
  }

  /** Makes a document known under a URI, by default its `$id`. */
  async addSpecRef(specification: Input, uri?: string): Promise<void> {
    this.#add(await read(specification), uri);
  }

  /** One of them is the description. Each other one is known by its `$id`, or else by its path. */
  validateBundle(specifications: readonly Input[]): Promise<ValidationResult> {
    return orInvalid(async () => {
      const sources = await Promise.all(specifications.map(read));
      const mains = sources.filter(
        ({ value }) => ownValue(value, 'openapi') ?? ownValue(value, 'swagger'),
      );
      if (mains.length > 1)
        throw invalidArgument('Only one of the documents may have "openapi" or "swagger"');
      for (const [at, source] of sources.entries())
        if (source !== mains[0])
          this.#add(
            source,
            source.location && !ownValue(source.value, '$id') ? specifications[at] : undefined,
          );
      return this.#validate(mains[0] ?? new Source({}));
    });
  }

  /** Replaces each reference in place, and drops its siblings. */
  resolveRefs({
    specification = this.specification,
  }: { readonly specification?: object } = {}): Data {
    const source = new Source(
      specification,
      specification === this.specification ? this.#location : '',
    );
    const fail = (site: Site, cause?: SpecdomError) => {
      throw unresolved(site, cause);
    };
    return dereference(new Description(source, undefined, this.#others(source)), {
      siblings: 'dropped',
      onFailure: fail,
      onMissing: fail,
    }).root as Data;
  }

  #add(source: Source, uri = ownValue(source.value, '$id')): void {
    if (typeof uri !== 'string')
      throw invalidArgument('A document that is added needs a URI, or an "$id"');
    this.#added.set(uri, source);
  }

  /** A relative name may be meant from the description, or from the working directory. */
  #others({ value, location }: Source): Map<string, Source> {
    const inlined = ownValue(value, INLINED);
    const entries = Object.entries(isRecord(inlined) ? inlined : {}).flatMap(([name, part]) => {
      const source = this.#added.get(name) ?? new Source(part);
      const uris = [source.location, resolveURI(toURI(location || workingFolder()), name), name];
      return uris.flatMap((uri) => (uri ? [[toURI(uri), source] as const] : []));
    });
    return new Map(entries);
  }

  #validate(source: Source): ValidationResult {
    const specification = source.value as Data;
    [this.specification, this.version, this.#location] = [
      specification,
      versionOf(specification),
      source.location,
    ];
    if (this.version === undefined) return { valid: false, errors: NO_VERSION };
    if (this.#added.size > 0)
      specification[INLINED] = Object.fromEntries(
        Array.from(this.#added, ([name, { value }]) => [name, value]),
      );
    const others = this.#others(source);
    const faults = judge(source, others);
    if (faults.length > 0) return { valid: false, errors: faults.flatMap(toAjvErrors) };
    const [failure] = new Description(source, undefined, others).failures();
    if (failure) throw unresolved(...failure);
    return { valid: true };
  }
}

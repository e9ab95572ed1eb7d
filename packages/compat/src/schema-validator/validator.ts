import { SpecdomError } from '@specdom/ast';
import { hidePasswords, invalidArgument } from '@specdom/ast/internal';
import { isObjectElement } from '@specdom/core';
import { looksLikeText, resolveURI, toURI } from '@specdom/reference/internal';
import { type AjvError, toAjvErrors } from '../plain/ajv-errors.js';
import { type Data, isData, isRecord, ownValue } from '../plain/data.js';
import { dereference } from '../plain/dereference.js';
import { Description, positionOfSite, type Site } from '../plain/description.js';
import { readSource, workingFolder } from '../plain/loading.js';
import { inWords } from '../plain/file-position.js';
import { Source } from '../plain/source.js';
import { detailsOf, judge, NO_VERSION, VERSIONS } from '../plain/verdict.js';
import { selectionFor } from './ajv-options.js';
import { type AnchorReference, Anchors } from './anchors.js';

/** What `Validator#validate` says of a description. A valid one has no `errors`. */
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

/** The references to anchors. It throws if one of them names an anchor that does not exist. */
function resolved(anchors: Anchors): AnchorReference[] {
  const references = anchors.references();
  const broken = references.find(({ byPointer }) => byPointer === undefined);
  if (broken === undefined) return references;
  const reference = hidePasswords(broken.holder[broken.field] as string);
  throw new SpecdomError(`Can't resolve ${reference}: there is no such anchor`, {
    code: 'unresolved-reference',
  });
}

function anchorsIn({ value, location }: Source, others: ReadonlyMap<string, Source>): Anchors {
  const parts = Array.from(others, ([uri, other]) => [uri, other.value] as const);
  return new Anchors([...parts, [toURI(location || workingFolder()), value]]);
}

/**
 * Hides the `$id` of an added document from validation. There it only names the document, which may
 * be an object that allows no such field.
 */
function hideId({ elements: { result }, value }: Source): void {
  if (typeof ownValue(value, '$id') === 'string' && isObjectElement(result)) result.remove('$id');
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

/**
 * Checks an OpenAPI description's structure, with the API of
 * `@seriousme/openapi-schema-validator`. It keeps the last description and its version.
 */
export class Validator {
  static readonly supportedVersions = new Set(VERSIONS);
  specification: Data | undefined;
  /** Such as `3.1`. */
  version: string | undefined;
  specificationType: 'swagger' | 'openapi' | undefined;
  /** As the document has it, such as `3.1.0`. */
  specificationVersion: string | undefined;
  readonly #select: ReturnType<typeof selectionFor>;
  readonly #added = new Map<string, Source>();
  #location = '';

  /** Takes Ajv's options, and throws for one whose effect this front cannot give. */
  constructor(ajvOptions?: object) {
    this.#select = selectionFor(ajvOptions ?? {});
  }

  validate(specification: Input): Promise<ValidationResult> {
    return orInvalid(async () => this.#validate(await read(specification)));
  }

  /** Makes a document known under a URI, by default its `$id`. */
  async addSpecRef(specification: Input, uri?: string): Promise<void> {
    this.#add(await read(specification), uri);
  }

  /**
   * Validates a description of several documents. One of them is the entry. Each other one is known
   * by its `$id`, or else by its path.
   */
  validateBundle(specifications: readonly Input[]): Promise<ValidationResult> {
    return orInvalid(async () => {
      if (!Array.isArray(specifications))
        return { valid: false, errors: 'The documents must be given as an array' };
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
    if (!isData(specification)) return undefined as never;
    const source = new Source(
      specification,
      specification === this.specification ? this.#location : '',
    );
    const fail = (site: Site, cause?: SpecdomError) => {
      throw unresolved(site, cause);
    };
    const others = this.#others(source);
    const anchors = anchorsIn(source, others);
    if (anchors.repeats.length > 0)
      throw new SpecdomError(anchors.repeats[0], { code: 'invalid-value' });
    for (const { holder, field, byPointer } of resolved(anchors))
      if (field === '$ref' || holder.$ref === undefined) holder.$ref = byPointer;
    const { root } = dereference(new Description(source, undefined, others), {
      siblings: 'dropped',
      onFailure: fail,
      onMissing: fail,
    });
    // A part may now stand where no `$id` is allowed. Its key under `x-inlined-refs` still names it.
    for (const { value } of others.values())
      if (typeof ownValue(value, '$id') === 'string') delete (value as Data).$id;
    return root as Data;
  }

  #add(source: Source, uri = ownValue(source.value, '$id')): void {
    if (typeof uri !== 'string')
      throw invalidArgument('A document that is added needs a URI, or an "$id"');
    // It is copied because `resolveRefs` changes it, and the caller may give it to another
    // validator too.
    this.#added.set(uri, source.copy());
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
    [this.specification, this.#location] = [specification, source.location];
    Object.assign(this, detailsOf(specification));
    if (this.version === undefined) return { valid: false, errors: NO_VERSION };
    if (this.#added.size > 0)
      specification[INLINED] = Object.fromEntries(
        Array.from(this.#added, ([name, { value }]) => [name, value]),
      );
    const others = this.#others(source);
    for (const part of others.values()) hideId(part);
    const errors = this.#select(judge(source, others).flatMap(toAjvErrors));
    if (errors.length > 0) return { valid: false, errors };
    const anchored = new Set(resolved(anchorsIn(source, others)).map(({ holder }) => holder));
    const failure = new Description(source, undefined, others)
      .failures()
      .find(([{ spot }]) => !anchored.has(spot.value));
    if (failure) throw unresolved(...failure);
    return { valid: true };
  }
}

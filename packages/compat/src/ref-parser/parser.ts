import type { Description } from '../plain/description.js';
import type { Source } from '../plain/source.js';
import type { Document as JSONSchema } from '../types/json-schema-draft-7.generated.js';
import { JSONParserError, JSONParserErrorGroup } from './errors.js';
import { type Arguments, Job } from './job.js';
import type { ParserOptions } from './options.js';
import { $Refs } from './refs.js';
import { OPTION_NAMES, type OptionNames, warnOfUnknownOptions } from './unknown-options.js';

/**
 * Reads, bundles and dereferences plain JSON Schemas, with the API of json-schema-ref-parser. An
 * instance keeps its last `schema` and `$refs`.
 */
export class $RefParser<S extends object = JSONSchema, O extends ParserOptions = ParserOptions> {
  schema: S | null = null;
  $refs = new $Refs();

  static parse<S extends object = JSONSchema>(this: void, ...args: Arguments<S>): Promise<S> {
    return new $RefParser<S>().parse(...args);
  }

  static resolve(this: void, ...args: Arguments<$Refs>): Promise<$Refs> {
    return new $RefParser().resolve(...args);
  }

  static bundle<S extends object = JSONSchema>(this: void, ...args: Arguments<S>): Promise<S> {
    return new $RefParser<S>().bundle(...args);
  }

  static dereference<S extends object = JSONSchema>(this: void, ...args: Arguments<S>): Promise<S> {
    return new $RefParser<S>().dereference(...args);
  }

  /** Reads the one document. */
  parse(...args: Arguments<S, O>): Promise<S> {
    return this._run(args, () => this.schema!);
  }

  /** Reads all documents, and changes none. */
  resolve(...args: Arguments<$Refs, O>): Promise<$Refs> {
    return this._run(args, async (job, describe) => {
      await job.load(describe());
      job.checkLoaded(describe());
      return this.$refs;
    });
  }

  bundle(...args: Arguments<S, O>): Promise<S> {
    return this._run(args, async (job, describe) => {
      await job.load(describe(), 'bundle');
      return (this.schema = job.bundle(describe()) as S);
    });
  }

  dereference(...args: Arguments<S, O>): Promise<S> {
    return this._run(args, async (job, describe) => {
      await job.load(describe(), 'dereference');
      return this._dereference(job, describe());
    });
  }

  protected _dereference(job: Job<O>, description: Description): S {
    const { root, isCircular } = job.dereference(description);
    this.$refs.circular = isCircular;
    return (this.schema = root as S);
  }

  protected _optionNames(): OptionNames {
    return OPTION_NAMES;
  }

  /** A hook for a subclass, to refuse or change the entry document once it has been read. */
  protected _admit(_source: Source): void {}

  protected _run<Result>(
    args: readonly unknown[],
    step: (job: Job<O>, describe: () => Description) => Result | Promise<Result>,
  ): Promise<Result> {
    const job = new Job<O>(args, this);
    const run = async () => {
      warnOfUnknownOptions(job.options, this._optionNames());
      const source = await job.read().catch((error: unknown) => {
        if (!job.options.continueOnError || !(error instanceof JSONParserError)) throw error;
        [this.schema, this.$refs] = [null, new $Refs()];
        throw new JSONParserErrorGroup(this, [Object.assign(error, { path: [] })]);
      });
      this._admit(source);
      // The search for references is put off until it is needed, since it costs more than all of
      // `parse`.
      const describe = () => job.describe(source);
      [this.schema, this.$refs] = [source.value as S, new $Refs(describe, job.usesFileURLs)];
      const result = await step(job, describe);
      if (job.errors.length > 0) throw new JSONParserErrorGroup(this, job.errors);
      return result;
    };
    return job.answer(run());
  }
}

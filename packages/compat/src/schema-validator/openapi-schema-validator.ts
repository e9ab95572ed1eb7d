import { invalidArgument } from '@specdom/ast/internal';
import { type AjvError, ajvError, lacking, toAjvErrors } from '../plain/ajv-errors.js';
import { isRecord } from '../plain/data.js';
import { refuseOptions } from '../plain/refused-options.js';
import { Source } from '../plain/source.js';
import { judge, versionOf } from '../plain/verdict.js';

/** Checks the structure of OpenAPI documents of one major version, with the API of openapi-schema-validator. */
export class OpenAPISchemaValidator {
  readonly #major: string;

  /** With `version: 3`, each document is checked as the minor version that it declares. */
  constructor({
    version,
    extensions,
    ...others
  }: {
    readonly version: number | string;
    readonly extensions?: object;
  }) {
    refuseOptions(others);
    [this.#major] = String(version).split('.');
    if (!['2', '3'].includes(this.#major)) throw invalidArgument('The version must be 2 or 3');
    if (extensions && Object.keys(extensions).length > 0)
      throw invalidArgument(
        'The option extensions is not supported, since no JSON Schema is run: give specdom/validator a rule of your own',
      );
  }

  validate(document: object): { errors: AjvError[] } {
    if (!isRecord(document))
      return { errors: [ajvError('', 'type', { type: 'object' }, 'must be object')] };
    if (versionOf(document)?.startsWith(this.#major))
      return { errors: judge(new Source(document)).flatMap(toAjvErrors) };
    const field = this.#major === '2' ? 'swagger' : 'openapi';
    return {
      errors: [
        document[field] === undefined
          ? lacking('', field)
          : ajvError(
              `/${field}`,
              'pattern',
              {},
              `must be a string with a known version ${this.#major}`,
            ),
      ],
    };
  }
}

import { Char } from '../text/char.js';
import { Kind } from '../tree/layout.js';
import { parseNumber } from './numbers.js';

/** A schema of YAML 1.2 §10. It decides which plain scalars are numbers, booleans and null. */
export type YamlSchemaName = 'failsafe' | 'json' | 'core';

type ScalarType = 'null' | 'bool' | 'int' | 'float';
type Spellings = Readonly<Record<ScalarType, RegExp>>;

export const YAML_TAG_PREFIX = 'tag:yaml.org,2002:';

/** YAML 1.2.2 §10.2.2 */
const jsonSpellings: Spellings = {
  null: /^(?:null)?$/,
  bool: /^(?:true|false)$/,
  int: /^-?(?:0|[1-9]\d*)$/,
  float: /^-?(?:0|[1-9]\d*)(?:\.\d*)?(?:[eE][-+]?\d+)?$/,
};

/** YAML 1.2.2 §10.3.2 */
const coreSpellings: Spellings = {
  null: /^(?:~|null|Null|NULL)?$/,
  bool: /^(?:true|True|TRUE|false|False|FALSE)$/,
  int: /^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/,
  float:
    /^(?:[-+]?(?:(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?|\.(?:inf|Inf|INF))|\.(?:nan|NaN|NAN))$/,
};

const scalarTypes = ['int', 'bool', 'null', 'float'] as const;
const kinds = {
  null: Kind.Null,
  bool: Kind.Boolean,
  int: Kind.Number,
  float: Kind.Number,
} as const;
const spellingsByName = { failsafe: undefined, json: jsonSpellings, core: coreSpellings };

function plainType(text: string, schema: YamlSchemaName): ScalarType | undefined {
  const spellings = spellingsByName[schema];
  if (spellings === undefined) return undefined;
  for (const type of scalarTypes) if (spellings[type].test(text)) return type;
  return undefined;
}

export function isYamlSchemaName(name: unknown): name is YamlSchemaName {
  return typeof name === 'string' && Object.hasOwn(spellingsByName, name);
}

/** The kind of the plain scalar at `text[start, end)`. Most are settled by their first character. */
export function plainKind(text: string, start: number, end: number, schema: YamlSchemaName): Kind {
  const first: Char = text.charCodeAt(start);
  if (first > Char.Nine && end > start) {
    const length = end - start;
    const mayBeKeyword =
      length === 4
        ? first === Char.LowerT ||
          first === Char.LowerN ||
          first === Char.UpperT ||
          first === Char.UpperN
        : length === 5
          ? first === Char.LowerF || first === Char.UpperF
          : first === Char.Tilde;
    if (!mayBeKeyword) return Kind.String;
  }
  const written = text.slice(start, end);
  if (schema !== 'failsafe' && (written === 'true' || written === 'false')) return Kind.Boolean;
  const type = plainType(written, schema);
  return type === undefined ? Kind.String : kinds[type];
}

/** The kind that an explicit tag gives a scalar; `undefined` if the text does not fit the tag. */
export function taggedKind(tag: string, text: string): Kind | undefined {
  const type = scalarTypes.find((name) => tag === YAML_TAG_PREFIX + name);
  if (type === undefined) return Kind.String;
  return coreSpellings[type].test(text) ? kinds[type] : undefined;
}

/** Every plain scalar is a string (YAML 1.2.2 §10.1). */
export class YamlFailsafeSchema {
  readonly name: YamlSchemaName = 'failsafe';

  /** The tag that a plain scalar resolves to, such as `tag:yaml.org,2002:int`. */
  tagOf(plain: string): string {
    return YAML_TAG_PREFIX + (plainType(plain, this.name) ?? 'str');
  }

  /** The value that a plain scalar resolves to. */
  resolve(plain: string): string | number | boolean | null {
    const type = plainType(plain, this.name);
    if (type === undefined) return plain;
    if (type === 'bool') return plain.toLowerCase() === 'true';
    return type === 'null' ? null : parseNumber(plain);
  }
}

/** JSON's spellings of null, booleans and numbers (YAML 1.2.2 §10.2); the rest are strings. */
export class YamlJsonSchema extends YamlFailsafeSchema {
  override readonly name: YamlSchemaName = 'json';
}

/** The default of YAML 1.2 (§10.3), and ours. */
export class YamlCoreSchema extends YamlJsonSchema {
  override readonly name: YamlSchemaName = 'core';
}

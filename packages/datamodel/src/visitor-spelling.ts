// Types that refuse a misspelt visitor key. A visitor may also hold state, helpers and handlers for
// the user's own element types, so a key is refused only if it is one slip (a single typo) away
// from a known key.
import type { ElementTypes } from './index.js';

type KeysOfEach<Union> = Union extends unknown ? keyof Union & string : never;
type KnownKey = KeysOfEach<ElementTypes[keyof ElementTypes]> | 'enter' | 'leave';

type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';

/**
 * Whether a letter is a digit or a plural "s". Real type names differ by those, so they never count
 * as slips.
 */
type IsMeaningful<Letter, After> = Letter extends Digit
  ? true
  : [Letter, After] extends ['s', 'Element']
    ? true
    : false;

type IsLong<Text, Seen extends unknown[] = []> = Seen['length'] extends 8
  ? true
  : Text extends `${string}${infer Rest}`
    ? IsLong<Rest, [...Seen, unknown]>
    : false;

/**
 * Whether every added or replaced letter counts as a slip. In a short name it does not, since it
 * often makes another real word, such as Contract from Contact.
 */
type IsUnmistakable<Key, Known> = Known extends `${infer Name}Element`
  ? Key extends `${string}Element`
    ? IsLong<Name>
    : true
  : false;

/** Compares letter by letter. `Typed` and `Meant` are what is left, and `Last` is the letter before. */
type IsSlip<Key, Known, Typed = Key, Meant = Known, Last = ''> = [Typed, Meant] extends [
  `${infer TypedLetter}${infer TypedRest}`,
  `${infer MeantLetter}${infer MeantRest}`,
]
  ? TypedLetter extends MeantLetter
    ? IsSlip<Key, Known, TypedRest, MeantRest, TypedLetter>
    : Typed extends MeantRest
      ? IsDropped<MeantLetter, MeantRest>
      : TypedRest extends Meant
        ? IsAdded<TypedLetter, Meant, Last, IsUnmistakable<Key, Known>>
        : TypedRest extends MeantRest
          ? MeantLetter extends Digit
            ? false
            : IsUnmistakable<Key, Known>
          : IsSwapped<Typed, Meant>
  : IsOneLetter<`${Typed & string}${Meant & string}`> extends true
    ? Typed extends '' | Last
      ? true
      : IsUnmistakable<Key, Known>
    : false;

type IsOneLetter<Text> = Text extends `${infer First}${string}`
  ? First extends Text
    ? true
    : false
  : false;

type IsDropped<Letter, After> = IsMeaningful<Letter, After> extends true ? false : true;

/** A doubled letter is always a slip. A letter in front is a prefix, as in `_InfoElement`. */
type IsAdded<Letter, After, Last, Otherwise> = true extends
  IsMeaningful<Letter, After> | (Last extends '' ? true : false)
  ? false
  : Letter extends Last
    ? true
    : Otherwise;

type IsSwapped<Typed, Meant> = Typed extends `${infer First}${infer Second}${infer Rest}`
  ? `${Second}${First}${Rest}` extends Meant
    ? true
    : false
  : false;

/** The known keys that a key misses by its case, by lacking `Element`, or by one slip. */
type Missed<Key extends string, Known = KnownKey> = Known extends string
  ? Lowercase<Key> extends Lowercase<Known>
    ? Known
    : `${Key}Element` extends Known
      ? Known
      : IsSlip<Key, Known> extends true
        ? Known
        : never
  : never;

/**
 * The known keys that a misspelt key, or a part of `A|B`, was probably meant to be. It is `never`
 * for a key that is not misspelt.
 */
type MeantBy<Key> = Key extends KnownKey | number | symbol
  ? never
  : Key extends `${infer Left}${'|' | ' '}${infer Right}`
    ? MeantBy<Left> | MeantBy<Right>
    : string extends Key
      ? never
      : Missed<Key & string>;

/** Any value but a handler, since state may have any name. The compiler's message shows `Meant`. */
type DidYouMean<Meant> =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | (object & { call?: never; enter?: never; leave?: never; meant?: Meant });

type Refusals<Keys extends PropertyKey> = object & {
  [Key in Keys as [MeantBy<Key>] extends [never] ? never : Key]?: DidYouMean<MeantBy<Key>>;
};

/** A visitor's keys stand at its top, or below `enter` and `leave`. */
type AtEachLevel<Table> = Table & { enter?: Table; leave?: Table };

/** Lets a call infer type parameters from `Pattern`, while it still accepts any object. */
type Inferring<Pattern> = Pattern | object;

type InferringKeys<Keys extends PropertyKey> = Inferring<AtEachLevel<{ [Key in Keys]?: unknown }>>;

/**
 * `Check` if one of the keys is misspelt, and otherwise `unknown`. For keys that are a type
 * parameter, a conditional type would stay undecided and refuse every argument. An undecided index
 * is taken as its constraint, which is `string`.
 */
type IfMisspelt<Keys, Check> = { [other: string]: unknown; misspelt: Check }[[
  MeantBy<Keys>,
] extends [never]
  ? string
  : 'misspelt'];

/**
 * Infers a visitor's keys as `Keys`, and refuses a handler under a misspelt one. It holds for an
 * object literal, which alone fits an index signature: a class may name its methods freely.
 * `Shape` is inferred apart from the visitor's own type, since that may be `this` or a type
 * parameter, for which no condition can be decided.
 *
 * It does not suit a list of visitors or plugins. `Keys` would come from all of them and `Shape`
 * from one, so a class's instance beside a literal would be refused.
 */
export type WellSpeltIfLiteral<Keys extends PropertyKey, Shape> = InferringKeys<Keys> &
  Inferring<{ [Key in keyof Shape]?: unknown }> &
  NoInfer<
    Shape extends Record<string, unknown> ? IfMisspelt<Keys, AtEachLevel<Refusals<Keys>>> : unknown
  >;

// Reports the references that fail, stand where none may, or lead to the wrong kind of object.
import { Kind } from '@specdom/ast/internal';
import { type Element, isObjectElement, LimitError, type SpecdomError } from '@specdom/core';
import type { TableRole } from '@specdom/core/internal';
import type { Place } from '@specdom/description';
import {
  type Exploration,
  type Link,
  type Links,
  linksAt,
} from '@specdom/description/internal/reading';
import { ParseError } from '@specdom/reference';
import {
  isForeignSchema,
  isOutOfReach,
  isReferenceObject,
  isSchema,
  NotFound,
  textAt,
} from '@specdom/reference/internal';
import { isBinding } from './rules/asyncapi.js';
import { article, describeSlot, describeValue, titleOf } from './structure/wording.js';
import { nearest, quoted } from './suggest.js';
import type { Report } from './types.js';

/** The code of a failure. */
const CODES = {
  $ref: 'unresolved-reference',
  mapping: 'discriminator-mapping',
  link: 'link-operation',
} as const;

export interface Reporter {
  report(place: Place, message: string, more: Report & { readonly code: string }): void;
  /** A document that could not be parsed. */
  reportSyntax(error: ParseError): void;
}

const isSchemaLike = (element: Element) =>
  isSchema(element) || element.element === 'multiFormatSchema' || element._kind === Kind.Boolean;

export class References {
  readonly listeners: ((from: Place, to: Place) => void)[] = [];
  /**
   * How many more failures get a "did you mean". Each searches all the names, and so many failures
   * are unlikely to be typos.
   */
  #suggestionsLeft = 100;

  constructor(
    private readonly links: Links,
    private readonly reporter: Reporter,
  ) {}

  /**
   * Passes an object's references to `follow`. Returns false if the object is only a placeholder: a
   * `$ref` where the specification allows none.
   */
  inspect(place: Place, follow: (link: Link) => void): boolean {
    if (place.element!._role === undefined && place._slot?.acceptsAnything) return true;
    let isItself = true;
    for (const link of linksAt(place)) {
      if (link.isExpected || this.#tolerates(link)) follow(link);
      isItself &&= link.isExpected;
    }
    return isItself;
  }

  /** Whether the walk should go into a link's target. */
  reached(link: Link, target: Place): boolean {
    for (const listener of this.listeners) listener(link.from, target);
    return textAt(target.element, '$ref') !== undefined || this.#checkKind(link, target);
  }

  /** Reports the references that fail, and checks the ends of chains, once all files are loaded. */
  finish(exploration: Exploration): void {
    const { maxHops } = this.links.options.resolve;
    for (const [link, error] of exploration.failed) this.#reportFailure(link, error);
    for (const [link, target] of exploration.chained) {
      const last = this.links.endOf(target);
      if (last.exists) this.#checkKind(link, last);
      else if (this.links.chainFrom(target).length > maxHops) {
        throw new LimitError(`A chain has more than ${maxHops} references (option maxHops)`, {
          code: 'hop-limit',
          uri: link.from.file,
        });
      }
    }
    for (const { from, reference } of exploration.circles())
      this.reporter.report(
        from,
        `${quoted(reference)} leads only to references, and back to itself`,
        {
          code: 'circular-reference',
        },
      );
  }

  /**
   * Reports a `$ref` where the specification allows none. Bundling inlines one that leads out of
   * the entry, so only one that would stay in the bundle is an error.
   */
  #tolerates({ from, owner, reference }: Link): boolean {
    const wouldStay =
      !isBinding(owner) &&
      reference.startsWith('#') &&
      owner._origin.document === this.links.documents.entry;
    const [code, message] = wouldStay
      ? [
          'misplaced-reference',
          `A "$ref" is not allowed here: expected ${describeSlot(owner._slot!)}`,
        ]
      : [
          'unportable-reference',
          'The specification has no "$ref" here, so other tools need the bundle',
        ];
    this.reporter.report(from, message, { code, onKey: true });
    return !wouldStay;
  }

  #checkKind({ from, reference, slot, kind }: Link, target: Place): boolean {
    const element = target.element!;
    const expected = slot?.types[Kind.Mapping];
    if (expected?.kind !== 'object' || expected.name === undefined || isReferenceObject(element))
      return true;
    if ((element._role as TableRole | undefined)?.shape.type === expected) return true;
    const isSchemaExpected = /Schema$/.test(expected.name);
    const fits = isSchemaExpected
      ? isSchemaLike(element) && (isObjectElement(element) || slot!.types[Kind.Boolean])
      : titleOf(element) === titleOf(expected);
    if (fits) return true;
    const message = `${quoted(reference)} leads to ${describeValue(element, true)}, but ${article(titleOf(expected))} is expected here`;
    this.reporter.report(from, message, {
      code: kind === '$ref' ? 'wrong-reference-target' : CODES[kind],
      reliesOn: [target],
      related: { place: target, message: 'The target' },
    });
    return false;
  }

  #reportFailure({ from, kind, slot }: Link, error: SpecdomError): void {
    const code = CODES[kind];
    if (error instanceof ParseError && error.element) return this.reporter.reportSyntax(error);
    const message = `Cannot resolve ${quoted(from.text)}: ${error.reason}`;
    // Reading a Protobuf file or a schema registry needs the user's permission. A refusal does not
    // make the description wrong, so it has a code of its own.
    if (isForeignSchema(slot) && isOutOfReach(error))
      return this.reporter.report(from, message, { code: 'unread-schema' });
    if (!(error instanceof NotFound)) return this.reporter.report(from, message, { code });

    const { element } = error.reached;
    const meant =
      isObjectElement(element) && this.#suggestionsLeft-- > 0
        ? nearest(error.key, element.keys())
        : undefined;
    const suggestion =
      meant && from.text!.endsWith(error.key)
        ? from.text!.slice(0, -error.key.length) + meant
        : undefined;
    this.reporter.report(from, message, {
      code,
      suggestion,
      reliesOn: [this.links.placeAt(error.reached).child(error.key)],
    });
  }
}

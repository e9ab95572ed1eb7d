// Follows the references that the walk meets, and reports those that fail.
import { Kind } from '@specdom/ast/internal';
import {
  type Element,
  isObjectElement,
  LimitError,
  type ObjectElement,
  SpecdomError,
} from '@specdom/core';
import { specificationOf, type TableRole, type TableSlot } from '@specdom/core/internal';
import { ParseError } from '@specdom/reference';
import {
  isReferenceObject,
  isRemote,
  isSchema,
  mappingReference,
  Missing,
  NotFound,
  textAt,
} from '@specdom/reference/internal';
import type { Links } from '@specdom/description/internal';
import { Place } from '@specdom/description/internal';
import { isBinding } from './rules/asyncapi.js';
import { article, describeSlot, describeValue, titleOf } from './structure/wording.js';
import { nearest, quoted } from './suggest.js';
import type { Report } from './types.js';

interface Link {
  /** The string. */
  readonly from: Place;
  /** The object whose base it is resolved against. */
  readonly owner: Place;
  readonly reference: string;
  readonly slot: TableSlot | undefined;
  /** The code of a failure. */
  readonly code: string;
}

export interface Reporter {
  report(place: Place, message: string, more: Report & { readonly code: string }): void;
  /** A document that could not be parsed. */
  reportSyntax(error: ParseError): void;
}

const isSchemaLike = (element: Element) =>
  isSchema(element) || element.element === 'multiFormatSchema' || element._kind === Kind.Boolean;

export class References {
  /** The targets that the walk has yet to go through. */
  readonly unwalked: Place[] = [];
  readonly listeners: ((from: Place, to: Place) => void)[] = [];
  #waiting: [Link, Missing][] = [];
  /** The references that lead to references. */
  readonly #chained: [Link, Place][] = [];
  readonly #met = new Set<Place>();
  readonly #queued = new Set<string>();
  readonly #failed: [Link, SpecdomError][] = [];
  /** Each looks through all the names, and after so many it is no misspelling. */
  #suggestionsLeft = 100;

  constructor(
    private readonly links: Links,
    private readonly reporter: Reporter,
  ) {}

  /** Notes an object's references. False if the object only stands for something else, where the specification has no reference. */
  readonly inspect = (place: Place): boolean => {
    const owner = place.element as ObjectElement;
    if (owner._role === undefined && place._slot?.acceptsAnything) return true;
    if (owner.element === 'discriminator') this.#mappings(place);
    if (owner.element === 'link') this.#operation(place);
    const reference = textAt(owner, '$ref');
    if (reference === undefined) return true;

    const from = place.child('$ref');
    const isExpected =
      from._slot?.isFixedField === true || (place.parent === undefined && isSchema(owner));
    // Bundling inlines one that leaves the entry, so only one that would stay is a mistake.
    const wouldStay =
      !isBinding(place) &&
      reference.startsWith('#') &&
      place._origin.document === this.links.documents.entry;
    if (!isExpected && wouldStay)
      this.reporter.report(
        from,
        `A "$ref" is not allowed here: expected ${describeSlot(place._slot!)}`,
        { code: 'misplaced-reference', onKey: true },
      );
    else
      this.#follow({
        from,
        owner: place,
        reference,
        slot: this.links.slotFor(place),
        code: 'unresolved-reference',
      });
    if (!isExpected && !wouldStay)
      this.reporter.report(
        from,
        'The specification has no "$ref" here, so other tools need the bundle',
        { code: 'unportable-reference', onKey: true },
      );
    return isExpected;
  };

  /** Loads what the waiting references lack, and follows them. False if none was waiting. */
  async load(): Promise<boolean> {
    const waiting = this.#waiting;
    this.#waiting = [];
    // A local file may yet declare the id that a URL stands for.
    const local = waiting.filter(([, { uri }]) => !isRemote(uri));
    await this.links.documents.load(
      new Map((local.length > 0 ? local : waiting).map(([, { uri, referrer }]) => [uri, referrer])),
    );
    for (const [link] of waiting) this.#follow(link);
    return waiting.length > 0;
  }

  /** When all is loaded. */
  finish(): void {
    for (const [link, error] of this.#failed) {
      if (!(this.links.resolve(link.owner, link.reference, link.slot) instanceof Place))
        this.#reportFailure(link, error);
    }
    const inLoop = new Set<string>();
    for (const [link, target] of this.#chained) {
      const last = this.links.endOf(target);
      const chain = last.exists ? [] : this.links.chainFrom(target);
      if (last.exists) this.#checkKind(link, last);
      else if (chain.length > this.links.options.resolve.maxHops) {
        throw new LimitError(
          `A chain has more than ${this.links.options.resolve.maxHops} references (option maxHops)`,
          { code: 'hop-limit', uri: link.from.file },
        );
      } else if (chain.some(({ id }) => id === link.owner.id) && !inLoop.has(link.owner.id)) {
        for (const { id } of chain) inLoop.add(id);
        this.reporter.report(
          link.from,
          `${quoted(link.reference)} leads only to references, and back to itself`,
          { code: 'circular-reference' },
        );
      }
    }
  }

  #mappings(discriminator: Place): void {
    const { entry } = this.links.documents;
    for (const from of [
      ...discriminator.child('mapping').children(),
      discriminator.child('defaultMapping'),
    ]) {
      if (from.text === undefined) continue;
      const reference = mappingReference(from.text);
      const owner = this.links.rootOf(reference === from.text ? from._origin.document : entry);
      this.#follow({
        from,
        owner,
        reference,
        slot: discriminator.parent?._slot,
        code: 'discriminator-mapping',
      });
    }
  }

  /** An operation of another API is not ours to fetch. */
  #operation(link: Place): void {
    const from = link.child('operationRef');
    if (from.text === undefined || isRemote(from.text)) return;
    const { _slot } = specificationOf(link.element)!.elementClass(
      'Operation',
    ) as unknown as typeof Element;
    this.#follow({
      from,
      owner: link,
      reference: from.text,
      slot: _slot as TableSlot,
      code: 'link-operation',
    });
  }

  #follow(link: Link): void {
    const target = this.links.resolve(link.owner, link.reference, link.slot);
    if (target instanceof Missing) {
      if (this.links.options.resolve.external) this.#waiting.push([link, target]);
    } else if (target instanceof SpecdomError) {
      this.#failed.push([link, target]);
    } else {
      for (const listener of this.listeners) listener(link.from, target);
      const leadsOn = textAt(target.element, '$ref') !== undefined;
      if (leadsOn) this.#chained.push([link, target]);
      const fits = leadsOn || this.#checkKind(link, target);
      // A linked operation is not thereby a part of this description.
      if (fits && link.code !== 'link-operation' && !this.#met.has(target)) this.#queue(target);
    }
  }

  #queue(target: Place): void {
    this.#met.add(target);
    const { document, keys } = target._origin;
    const isWalkedAnyway =
      document === this.links.documents.entry &&
      this.links.rootOf(document).at(...keys).element?._role !== undefined;
    const identity = `${target.id} ${target.element!.element}`;
    if (!isWalkedAnyway && this.#queued.size < this.#queued.add(identity).size)
      this.unwalked.push(target);
  }

  #checkKind({ from, reference, slot, code }: Link, target: Place): boolean {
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
      code: code === 'unresolved-reference' ? 'wrong-reference-target' : code,
      reliesOn: [target],
      related: { place: target, message: 'The target' },
    });
    return false;
  }

  #reportFailure({ from, code }: Link, error: SpecdomError): void {
    if (error instanceof ParseError && error.element) return this.reporter.reportSyntax(error);
    const message = `Cannot resolve ${quoted(from.text)}: ${error.reason}`;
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

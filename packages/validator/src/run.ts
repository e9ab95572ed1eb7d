import { handlesType } from '@specdom/ast/internal';
import {
  type AnnotationElement,
  type Element,
  includesClasses,
  isAnnotationElement,
  isArrayElement,
  isObjectElement,
  isParseResultElement,
  sourceRangeOf,
} from '@specdom/core';
import { invalidArgument, specificationOf } from '@specdom/core/internal';
import {
  type Entry,
  ReadonlyDescription,
  Exploration,
  Fragments,
  Links,
  Model,
  Place,
  placeAtOffset,
  VERSION_FIELDS as API_VERSION_FIELDS,
  Walk,
} from '@specdom/description/internal/reading';
import { type Options, ParseError, type ReferenceSet } from '@specdom/reference';
import { Document, Documents, textAt, toURI, withoutLoading } from '@specdom/reference/internal';
import { inOwnDialect } from './dialects.js';
import { Findings } from './findings.js';
import type { Memory, Recall } from './incremental/memory.js';
import type { Follow, WalkingRule } from './incremental/replay.js';
import { References, type Reporter } from './references.js';
import { ASYNCAPI_EXTENSION_KEYS, isInDoubtfulBinding } from './rules/asyncapi.js';
import type { Registration } from './rules/index.js';
import type { Settings } from './settings.js';
import { specificCode } from './structure/codes.js';
import { isFreeScalar, structure } from './structure/index.js';
import { isProseOnly } from './structure/prose.js';
import { nearest } from './suggest.js';
import type { Report, RuleContext, RuleVisitor, Severity } from './types.js';

const VERSION_FIELDS = [...API_VERSION_FIELDS, '$schema'];
/**
 * The parser only warns of these, but they make a document invalid, so the validator reports them
 * as errors.
 */
const ERRORS_HERE = /^(?:duplicate-key|unknown-version|unquoted-version)$/;

const SCALAR_TYPES = ['StringElement', 'NumberElement', 'BooleanElement', 'NullElement'];

function placeOfElement(start: Place, wanted: Element): Place {
  const places = [start];
  const seen = new Set<Element | undefined>();
  for (const place of places) {
    const { element } = place;
    if (element === wanted) return place;
    if (seen.size === seen.add(element).size) continue;
    if (isArrayElement(element))
      element.content.forEach((_, index) => places.push(place.child(index)));
    for (const member of isObjectElement(element) ? element : []) {
      if (member === wanted || member._keyIfMade() === wanted) return place.child(member._name());
      places.push(place.child(member._name()));
    }
  }
  return start;
}

/** One run of the rules over one description. */
export class Run implements Reporter {
  readonly findings = new Findings();
  readonly root: Place;
  readonly description: ReadonlyDescription;
  readonly #links: Links;
  readonly #model: Model;
  readonly #references: References;
  readonly #afterwards: (() => void | Promise<void>)[] = [];
  #walk: Walk | undefined;
  #recall: Recall | undefined;
  /**
   * Counts all that would be lost if the walk left out an element: reports, also those that are
   * switched off, work left for later, and the calls of rules that look across the description.
   */
  #effects = 0;

  constructor(
    /**
     * The entry file, or the links of an opened description, whose files are then not read again.
     */
    entry: Entry | Links,
    readonly settings: Settings,
    options: Options,
    loaded: ReferenceSet | null = null,
    /** What earlier runs over the same description have left. */
    private readonly memory?: Memory,
  ) {
    this.#links =
      entry instanceof Links
        ? new Links(entry.documents, options, entry.fragments)
        : new Links(
            new Documents(entry, options, loaded, true, memory?.documents),
            options,
            memory?.fragments ?? new Fragments(loaded !== null),
          );
    this.#references = new References(this.#links, this);
    this.#model = new Model(this.#links);
    this.description = new ReadonlyDescription(this.#model);
    this.root = this.#model.root;
  }

  async run(): Promise<void> {
    await this.explore();
    await this.conclude();
  }

  /**
   * Loads and types all files, with the checks that need no more than one. Then the description can be asked.
   * @param pause Awaited now and then.
   */
  async explore(pause?: () => Promise<void>): Promise<void> {
    const exploration = this.#start();
    if (exploration === undefined) return;
    await this.#recall?.retrace?.prepare(exploration);
    await this.#links.documents.supply(exploration.run(this.root), pause);
    this.#recall?.finish(exploration);
    this.#finish(exploration);
    // After `finish`, since the faults of a source are not those of this description.
    if (this.memory || this.settings.rules.some(({ readsSources }) => readsSources))
      await this.#model.loadSources();
  }

  /** Runs what the rules have left for the time when all is loaded. @param pause Awaited before each. */
  async conclude(pause?: () => Promise<void> | undefined): Promise<void> {
    for (const action of this.#afterwards) {
      // Most actions take less time than an `await`.
      const paused = pause?.();
      if (paused) await paused;
      const running = action();
      if (running) await running;
    }
  }

  /** Loads nothing, and so need not wait. It suits only rules that do not wait either. */
  runAtOnce(): void {
    const exploration = this.#start();
    if (exploration === undefined) return;
    withoutLoading(exploration.run(this.root));
    this.#finish(exploration);
    for (const action of this.#afterwards) void action();
  }

  /** `undefined` if there is nothing to walk. */
  #start(): Exploration | undefined {
    const { root } = this;
    const { entry } = this.#links.documents;
    const isSound = this.#annotations(entry);
    const specification = specificationOf(root.element)?.definition;
    if (specification === undefined) {
      if (isSound) this.#unknownSpecification();
      return undefined;
    }

    const version = textAt(root.element, specification.version?.field);
    const rules = this.settings.rules.filter(({ appliesTo }) => appliesTo.test(specification.name));
    const visitors = rules.flatMap((registration) => {
      const visitor = registration.rule?.(
        this.#contextFor(registration, specification.name, version),
      );
      return visitor ? { visitor, locality: registration.locality } : [];
    });
    const judge = structure({
      version,
      includesProse: this.settings.ruleset !== 'structure',
      extensionKeys: specification.name.startsWith('asyncapi')
        ? ASYNCAPI_EXTENSION_KEYS
        : undefined,
      flaw: (place) => this.findings.flaw(place),
      looksOutside: () => void this.#effects++,
      report: this.#reportStructure,
    });
    const keepsElements = rules.some((registration) => registration.keepsElements);
    return (this.#model.exploration = this.#explorationFor(judge, visitors, keepsElements));
  }

  #explorationFor(
    judge: RuleVisitor,
    others: readonly WalkingRule[],
    keepsElements: boolean,
  ): Exploration {
    const rules: WalkingRule[] = [{ visitor: judge, locality: 'followed' }, ...others];
    const readsScalars = others.some(({ visitor }) =>
      SCALAR_TYPES.some((type) => handlesType(visitor, type)),
    );
    const { fragments } = this.#links;
    const references = this.#references;
    let follow: Follow;
    const walk = () =>
      (this.#walk ??= new Walk(
        rules.map(({ visitor }) => visitor),
        {
          scope: 'typed',
          admit: (given) => {
            const place = inOwnDialect(given);
            if (place && recall?.replay.noteObject(place)) this.#effects++;
            return place && references.inspect(place, follow) ? place : undefined;
          },
          mayMatter: readsScalars ? undefined : (element, slot) => !isFreeScalar(element, slot),
          // A subtree is not dropped if it may hold a fragment, such as one under an extension,
          // which would lose the type that a reference gave it.
          mayDrop: ({ _origin: { document, isFragment } }) =>
            !keepsElements && (isFragment === true || fragments.revisionOf(document) === 0),
          countEffects: () => this.#effects + exploration.unsettledCount,
          intercept: (handler, visitor, isLeaving) => {
            const call = recall?.replay.intercept(handler, visitor, isLeaving) ?? handler;
            if (rules[visitor].locality !== undefined) return call;
            return (element, place) => (this.#effects++, call(element, place));
          },
        },
      ));
    const recall: Recall | undefined = (this.#recall = this.memory?.recall({
      rules,
      links: this.#links,
      references,
      findings: this.findings,
      afterwards: this.#afterwards,
      walk,
    }));
    const exploration = new Exploration(this.#links, {
      walk(start, given) {
        follow = given;
        if (recall) recall.walk(start, follow);
        else walk().runApart(start);
      },
      reached: (link, target) => {
        // What a mapping must lead to depends on the schema around its discriminator.
        if (references.listeners.length > 0 || link.kind === 'mapping') this.#effects++;
        const fits = references.reached(link, target);
        recall?.noteLink(link, target, fits);
        return fits;
      },
    });
    return exploration;
  }

  #finish(exploration: Exploration): void {
    const { documents } = this.#links;
    this.#references.finish(exploration);
    for (const { uri, value } of documents.refSet)
      if (isParseResultElement(value) && value.content.some(isAnnotationElement))
        this.#annotations(documents.get(documents.uriAt(uri)) as Document);
  }

  report(
    place: Place,
    message: string,
    more: Report & { readonly code: string },
    usual?: Severity,
    isStructural?: boolean,
  ): void {
    this.#effects++;
    const severity = this.settings.severityOf(more.code, usual);
    if (severity !== 'off') this.findings.add({ ...more, place, message, severity, isStructural });
  }

  reportSyntax({ uri, element }: ParseError): void {
    const document = new Document(toURI(uri!), element!, 1);
    this.annotation(
      new Place(undefined, undefined, '', undefined, { ...this.root._origin, document }),
      element as AnnotationElement,
    );
  }

  annotation(root: Place, annotation: AnnotationElement): void {
    const code = String(annotation.code?.toValue());
    const range = sourceRangeOf(annotation);
    const place = range ? placeAtOffset(root, range.startOffset) : root;
    const severity = this.settings.severityOf(
      code,
      includesClasses(['error'], annotation) || ERRORS_HERE.test(code) ? 'error' : 'warning',
    );
    if (code.endsWith('-version')) this.findings.flaw(place);
    if (/^(?:json|yaml)-/.test(code) && includesClasses(['error'], annotation))
      this.findings.damage(place);
    if (severity !== 'off')
      this.findings.add({
        place,
        code,
        severity,
        message: annotation.content,
        range,
        source: annotation._extras?.source,
        isStructural: true,
      });
  }

  /** Reports what the parser noted. False if it found errors. */
  #annotations(document: Document): boolean {
    const { value } = document;
    if (!isParseResultElement(value)) return true;
    for (const annotation of value.annotations)
      this.annotation(this.#links.rootOf(document), annotation);
    return value.errors.isEmpty;
  }

  readonly #reportStructure = (
    place: Place,
    message: string,
    more: Report & { readonly code: string },
  ): void => {
    this.#effects++;
    if (
      place.parent === this.root &&
      VERSION_FIELDS.includes(String(place.key)) &&
      this.findings.isFlawed(place)
    )
      return;
    if (isInDoubtfulBinding(place, more))
      return this.report(place, message, { ...more, code: 'doubtful-binding' }, 'warning', true);
    if (this.settings.severityOf(more.code) === 'off') return;
    if (this.settings.ruleset === 'structure' && isProseOnly(place, more)) return;
    // The specific code may belong to the `spec` rule set, but a structural fault is reported in
    // every rule set.
    const code = specificCode(this.root, place, more.code);
    const severity = this.settings.chosenSeverityOf(code) ?? 'error';
    if (severity !== 'off')
      this.findings.add({ ...more, code, place, message, severity, isStructural: true });
  };

  #unknownSpecification(): void {
    const { root } = this;
    const code = 'unknown-specification';
    if (!root.exists) return this.report(root, 'The document is empty', { code: 'empty-document' });
    if (!isObjectElement(root.element))
      return this.report(root, 'The document is no API description: its root must be an object', {
        code,
      });
    for (const key of root.element.keys()) {
      if (VERSION_FIELDS.includes(key))
        return this.report(root.at(key), `"${key}" must be a string with a known version`, {
          code,
        });
      const suggestion = nearest(key, VERSION_FIELDS);
      if (suggestion)
        return this.report(root.at(key), `Unknown field ${JSON.stringify(key)}`, {
          code,
          suggestion,
          onKey: true,
        });
    }
    this.report(
      root,
      `The document names no specification: it needs one of the fields ${VERSION_FIELDS.join(', ')}`,
      { code },
    );
  }

  #contextFor(
    { codes }: Registration,
    specification: string,
    version: string | undefined,
  ): RuleContext {
    return {
      root: this.root,
      description: this.description,
      specification,
      version,
      report: (where, message, more = {}) => {
        if (typeof message !== 'string')
          throw invalidArgument('report takes a place or an element, and a message');
        const place =
          where instanceof Place ? where : placeOfElement(this.#walk?.current ?? this.root, where);
        this.report(place, message, { ...more, code: more.code ?? Object.keys(codes)[0] });
      },
      afterWalk: (action) => {
        this.#effects++;
        this.#afterwards.push(action);
      },
      onReference: (listener) => void this.#references.listeners.push(listener),
    };
  }
}

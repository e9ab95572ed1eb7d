// Records what the walk of each file or fragment does, and repeats that for a file that has not changed.
import {
  type Call,
  type Link,
  type Links,
  linksAt,
  Place,
  type Walk,
} from '@specdom/description/internal/reading';
import type { Document } from '@specdom/reference/internal';
import type { Findings, Note } from '../findings.js';
import type { References } from '../references.js';
import type { Locality } from '../rules/index.js';
import type { RuleVisitor } from '../types.js';
import { type Deferral, type FileRecord, nameOf, type WalkRecord } from './records.js';

export interface WalkingRule {
  readonly visitor: RuleVisitor;
  readonly locality: Locality | undefined;
}

/** The parts of a run that a replay works with. */
export interface Host {
  readonly rules: readonly WalkingRule[];
  readonly links: Links;
  readonly references: References;
  readonly findings: Findings;
  readonly afterwards: (() => void | Promise<void>)[];
  readonly walk: () => Walk;
}

export type Follow = (link: Link) => void;

export class Replay {
  /** The walks of this run, in order. */
  readonly walks: WalkRecord[] = [];
  /** Set when the next run starts, which takes over the recorded places. */
  isOver = false;

  constructor(
    readonly host: Host,
    private readonly recordOf: (document: Document) => FileRecord,
  ) {}

  get #current(): WalkRecord {
    return this.walks[this.walks.length - 1];
  }

  walk(start: Place, follow: Follow): WalkRecord {
    const { element, parent, key, _slot: slot, _origin: origin } = start;
    const file = this.recordOf(origin.document);
    const name = nameOf(start);
    const earlier = file.walks.get(name);
    if (earlier !== undefined && earlier.start._slot === slot) return this.repeat(earlier, follow);

    // The places get an origin of their own, which `repeat` may change.
    const own = new Place(element, parent, key, slot, { ...origin });
    const record = { name, start: own, file, steps: [], references: [] };
    file.walks.set(name, record);
    this.walks.push(record);
    this.host.walk().runApart(own);
    return record;
  }

  /** @param unsettled The objects whose references may lead elsewhere than they did, or be reported. Default: all. */
  repeat(record: WalkRecord, follow: Follow, unsettled?: ReadonlySet<Place>): WalkRecord {
    const { links, references, findings, walk } = this.host;
    this.walks.push(record);
    // All the places of the walk share this origin, so this makes them follow references through
    // the present run's links.
    Object.assign(record.start._origin, { links });
    for (const step of record.steps) {
      if (step.kind === 'note') findings.add(step.note);
      else if (step.kind === 'deferral') this.#defer(step);
      else if (step.kind === 'meeting') walk().meet(step.place, step.visitor, step.isLeaving);
      else if (unsettled?.has(step.place) ?? true) references.inspect(step.place, follow);
      else if (!step.areExpected) references.inspect(step.place, () => {});
    }
    return record;
  }

  /** Called for each object that a walk meets while it is recorded. True if it has links. */
  noteObject(place: Place): boolean {
    const links = linksAt(place);
    if (links.length === 0) return false;
    const { steps, references } = this.#current;
    steps.push({ kind: 'links', place, areExpected: links.every(({ isExpected }) => isExpected) });
    for (const { reference, kind, slot, isExpected } of links)
      references.push(reference, kind, slot, isExpected);
    return true;
  }

  readonly intercept = (handler: Call, visitor: number, isLeaving: boolean): Call => {
    const { rules, findings, afterwards } = this.host;
    if (rules[visitor].locality === undefined)
      return (element, place) => {
        this.#current.steps.push({ kind: 'meeting', place, visitor, isLeaving });
        handler(element, place);
      };
    const record = (note: Note) => void this.#current.steps.push({ kind: 'note', note });
    return (element, place) => {
      const count = afterwards.length;
      findings.listener = record;
      handler(element, place);
      findings.listener = undefined;
      if (afterwards.length === count) return;
      // The actions that the rule has just queued are dropped. `#work` asks the rule for them
      // again, in this run as in any later one.
      afterwards.length = count;
      const step: Deferral = { kind: 'deferral', place, visitor, isLeaving };
      this.#current.steps.push(step);
      this.#defer(step);
    };
  };

  #defer(step: Deferral): void {
    const { file } = this.#current;
    const { findings, afterwards } = this.host;
    afterwards.push(() => {
      const { result } = step;
      if (result === undefined || (result.changes !== file.changes && !this.#areKept(result.read)))
        return this.#work(step, file.changes);
      for (const note of result.notes) findings.add(note);
    });
  }

  #areKept(read: ReadonlySet<Document> | undefined): boolean {
    const { documents, hasIdentifiers } = this.host.links;
    // With schema ids, a reference may now lead elsewhere even though its old target's file has not
    // changed.
    if (read === undefined || hasIdentifiers) return false;
    for (const document of read) if (documents.get(document.uri) !== document) return false;
    return true;
  }

  async #work(step: Deferral, changes: number): Promise<void> {
    const { rules, links, findings, afterwards, walk } = this.host;
    const count = afterwards.length;
    walk().meet(step.place, step.visitor, step.isLeaving);
    const notes: Note[] = [];
    let read = rules[step.visitor].locality === 'followed' ? new Set<Document>() : undefined;
    findings.listener = (note) => void notes.push(note);
    links.listener =
      read &&
      ((outcome) => {
        if (!(outcome instanceof Place)) return void (read = undefined);
        for (const { document } of [outcome._origin, ...(outcome._origin.passed ?? [])])
          read?.add(document);
      });
    for (const action of afterwards.splice(count)) {
      const running = action();
      if (running) await running;
    }
    findings.listener = links.listener = undefined;
    if (!this.isOver) step.result = { notes, changes, read };
  }
}

// The text that an accepted proposal puts in: plain, or as a snippet (LSP 3.17, Snippet Syntax).
import { Kind } from '@specdom/ast/internal';
import type { TableSlot } from '@specdom/core/internal';
import type { ScalarType } from '@specdom/core/tables';
import type { Place } from '@specdom/description';
import { inQuotes } from '../quotes.js';
import { keyProposals, type Proposal } from './proposals.js';

export interface Insertion {
  readonly text: string;
  readonly isSnippet?: boolean;
}

/** The text around the cursor, and what the client can do. */
interface Setting {
  readonly isJson: boolean;
  /** The cursor is between brackets, as it always is in JSON. */
  readonly isFlow: boolean;
  readonly hasColon: boolean;
  readonly snippets: boolean;
  readonly quote: string;
  /** From the line's margin, which the client repeats on each new line, to the column of its keys. */
  readonly indent: string;
}

/** Where several are allowed, the first is the one to start with. */
const KINDS = [Kind.String, Kind.Mapping, Kind.Sequence, Kind.Number, Kind.Boolean];
const EMPTY_JSON: Partial<Record<Kind, string>> = {
  [Kind.Mapping]: '{}',
  [Kind.Sequence]: '[]',
  [Kind.Number]: '0',
  [Kind.Boolean]: 'false',
};
/** How many objects deep a snippet spells out required fields. */
const MOST_LEVELS = 3;

const kindOf = (slot: TableSlot | undefined) =>
  KINDS.find((kind) => slot?.types[kind]) ?? Kind.String;

const escaped = (text: string) => text.replace(/[$}\\]/g, '\\$&');

export class Insertions {
  #lastStop = 0;

  constructor(
    private readonly root: Place,
    private readonly setting: Setting,
  ) {}

  value({ label, isLiteral }: Proposal): Insertion {
    return { text: isLiteral ? label : inQuotes(label, this.setting.quote) };
  }

  /** In JSON a key comes with a value, so that the text parses. */
  key(key: Proposal): Insertion {
    const { isJson, hasColon, snippets } = this.setting;
    const name = this.value(key).text;
    if (hasColon) return { text: name };
    if (snippets && (isJson || this.#requiredIn(key.slot).length > 0)) return this.members([key]);
    return { text: `${name}: ${isJson ? (EMPTY_JSON[kindOf(key.slot)] ?? '""') : ''}` };
  }

  /** Fields, inside an object that is there. */
  members(fields: readonly Proposal[]): Insertion {
    this.#lastStop = 0;
    return { text: this.#members(fields, this.setting.indent, 1), isSnippet: true };
  }

  /** A new object with fields, as a value. */
  object(fields: readonly Proposal[]): Insertion {
    this.#lastStop = 0;
    return { text: this.#object(fields, this.setting.indent, 1), isSnippet: true };
  }

  #requiredIn(slot: TableSlot | undefined): Proposal[] {
    return kindOf(slot) === Kind.Mapping
      ? keyProposals(this.root, undefined, slot).filter(({ isRequired }) => isRequired)
      : [];
  }

  #members(fields: readonly Proposal[], indent: string, level: number): string {
    const members = fields.map((field) => {
      const required = level < MOST_LEVELS ? this.#requiredIn(field.slot) : [];
      const value =
        required.length > 0 ? this.#object(required, indent, level + 1) : this.#stop(field.slot);
      return `${escaped(this.value(field).text)}:${value[0] === '\n' ? '' : ' '}${value}`;
    });
    return members.join(this.setting.isFlow ? ', ' : `\n${indent}`);
  }

  #object(fields: readonly Proposal[], indent: string, level: number): string {
    const members = this.#members(fields, `${indent}  `, level);
    return this.setting.isFlow ? `{ ${members} }` : `\n${indent}  ${members}`;
  }

  #stop(slot: TableSlot | undefined): string {
    const [kind, number] = [kindOf(slot), ++this.#lastStop];
    const choices = (slot?.types[kind] as ScalarType | undefined)?.enum?.map((value) =>
      (typeof value === 'string' && !this.setting.isJson
        ? inQuotes(value, '')
        : String(value)
      ).replace(/[,|\\]/g, '\\$&'),
    );
    const stop = choices ? `\${${number}|${choices.join(',')}|}` : `$${number}`;
    if (!this.setting.isJson) return stop;
    const empty = EMPTY_JSON[kind] ?? '""';
    if (kind >= Kind.String) return empty[0] + stop + empty[1];
    return choices ? stop : `\${${number}:${empty}}`;
  }
}

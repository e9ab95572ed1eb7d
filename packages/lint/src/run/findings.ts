// Places the results of functions in their files, and keeps each finding once.
import { compile as toPointer } from '@specdom/core/json-pointer';
import { valueAt } from '../data.js';
import type { Inventory, Location } from '../documents/inventory.js';
import type { Finding, FunctionResult, Path, Rule, Severity } from '../types.js';
import { filled } from './messages.js';

const NOWHERE = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

const compareTexts = (a: string, b: string) => Number(a > b) - Number(a < b);

const inOrder = (a: Finding, b: Finding) =>
  (a.source ?? '').localeCompare(b.source ?? '') ||
  a.range.start.line - b.range.start.line ||
  a.range.start.character - b.range.start.character ||
  a.code.localeCompare(b.code) ||
  compareTexts(a.path.join(), b.path.join());

export class Findings {
  readonly #unique = new Map<string, Finding>();
  readonly #failed = new Set<Rule>();

  constructor(private readonly inventory: Inventory) {}

  add(finding: Finding): void {
    const { code, source, path, message, range } = finding;
    const identity = JSON.stringify([code, source, path.length > 0 ? path : range, message]);
    if (!this.#unique.has(identity)) this.#unique.set(identity, finding);
  }

  addResult(rule: Rule, { message, source }: FunctionResult, path: Readonly<Path>): void {
    const { inventory } = this;
    const location =
      source === undefined
        ? inventory.locate(path, rule.resolved)
        : inventory.locate(path, false, inventory.files.get(source));
    const { document } = location;
    const severity =
      (document.source ? rule.severityAt?.(document.source, location.path) : undefined) ??
      rule.severity;
    if (severity === 'off') return;
    const { description } = rule;
    const facts = {
      location,
      value: valueAt(document.data, location.path),
      description,
      error: '',
    };
    const error = filled(String(message), facts);
    const text =
      rule.message === null ? (description ?? error) : filled(rule.message, { ...facts, error });
    this.#addAt(rule, location, text.trim(), severity);
  }

  /** A function that throws is likely to do so everywhere, so only the first place is reported. */
  addFailure(rule: Rule, error: unknown, path: Readonly<Path>): void {
    if (this.#failed.has(rule)) return;
    this.#failed.add(rule);
    const cause = error instanceof Error ? error.message : String(error);
    const location = this.inventory.locate(path, rule.resolved);
    const place = `#${toPointer(location.path)}`;
    this.#addAt(
      rule,
      location,
      `The function of the rule "${rule.name}" has thrown at ${place}: ${cause}`,
      0,
    );
  }

  sorted(): Finding[] {
    return [...this.#unique.values()].sort(inOrder);
  }

  #addAt(
    { name, documentationUrl }: Rule,
    { document, path }: Location,
    message: string,
    severity: Severity,
  ): void {
    this.add({
      code: name,
      path,
      message,
      severity,
      range: document.getRangeForJsonPath(path, true) ?? NOWHERE,
      ...(document.source !== null && { source: document.source }),
      ...(documentationUrl !== null && { documentationUrl }),
    });
  }
}

// Calls the function of one `then` for the values that its rule matches.
import type { Inventory } from '../documents/inventory.js';
import { type Node, pathOf } from '../given/node.js';
import type { FunctionContext, FunctionResult, Path, Rule, RuleFunction, Then } from '../types.js';
import { subjectsFor } from './fields.js';
import type { Findings } from './findings.js';

/** What all the checks of one run share. */
export interface Run {
  readonly inventory: Inventory;
  readonly findings: Findings;
  /** The results of asynchronous functions. */
  readonly pending: Promise<void>[];
}

/** A result, with its path from the matched value if it is one below that. */
interface Outcome {
  readonly result: FunctionResult;
  readonly below: Path | undefined;
}

const isPromise = (value: unknown): value is Promise<unknown> =>
  typeof (value as Partial<Promise<unknown>> | undefined)?.then === 'function';

export class Check {
  /** Whether the function may give other results for the same value, on another way to it. */
  dependsOnPath = false;
  readonly #subjectsIn: ReturnType<typeof subjectsFor>;
  /** The outcomes for each shared value that the function has been called for. */
  readonly #known = new Map<unknown, Outcome[]>();

  constructor(
    private readonly rule: Rule,
    private readonly then: Then,
    private readonly run: Run,
  ) {
    this.#subjectsIn = subjectsFor(then.field);
  }

  apply(node: Node, value: unknown, isShared: boolean): void {
    const outcomes = this.#known.get(value) ?? this.#call(node, value);
    if (isShared && !this.dependsOnPath) this.#known.set(value, outcomes);
    this.#report(outcomes, node);
  }

  #report(outcomes: readonly Outcome[], node: Node): void {
    for (const { result, below } of outcomes)
      this.run.findings.addResult(
        this.rule,
        result,
        below ? [...pathOf(node), ...below] : result.path!,
      );
  }

  #call(node: Node, matched: unknown): Outcome[] {
    const { rule, then, run } = this;
    const { inventory, findings } = run;
    const call = then.function as RuleFunction<unknown, unknown>;
    const noteUseOfPath = () => void (this.dependsOnPath ||= !call.isPathIndependent);
    const outcomes: Outcome[] = [];
    for (const subject of this.#subjectsIn(matched)) {
      const wholePath = () => [...pathOf(node), ...subject.path];
      let path: Path | undefined;
      const context: FunctionContext = {
        get path() {
          noteUseOfPath();
          return (path ??= wholePath());
        },
        document: inventory.document,
        documentInventory: inventory,
        rule,
      };
      const outcomesOf = (results: unknown) =>
        (Array.isArray(results) ? (results as FunctionResult[]) : []).map((result) => ({
          result,
          below: result.path ? pathBelow(node, result) : subject.path,
        }));
      const fail = (error: unknown) => findings.addFailure(rule, error, wholePath());
      try {
        const results = call(subject.value, then.functionOptions ?? null, context);
        if (isPromise(results)) {
          // It may read the path later.
          noteUseOfPath();
          run.pending.push(
            results.then((later) => this.#report(outcomesOf(later), node)).catch(fail),
          );
        } else for (const outcome of outcomesOf(results)) outcomes.push(outcome);
      } catch (error) {
        fail(error);
      }
    }
    return outcomes;
  }
}

function pathBelow(node: Node, { path = [], source }: FunctionResult): Path | undefined {
  const start = pathOf(node);
  const isBelow =
    source === undefined && start.every((key, at) => String(key) === String(path[at]));
  return isBelow ? path.slice(start.length) : undefined;
}

import type { Description, Operation } from '@specdom/description';
import type { Edits } from '../edits.js';
import type { Findings } from '../findings.js';
import { type Both, type Difference, type Flow, levelOf, reversed } from '../law.js';
import type { SchemaGraph } from '../schemas/graph.js';

/** What all the operations of one comparison share. */
export interface Job {
  readonly descriptions: Both<Description>;
  readonly edits: Edits;
  readonly findings: Findings;
  readonly graph: SchemaGraph;
}

export function labelOf({ kind, method, path, parent }: Operation): string {
  if (parent) return `${method} ${path} (callback of ${labelOf(parent)})`;
  return kind === 'webhook' ? `${method} ${path} (webhook)` : `${method} ${path}`;
}

/** The flow of an operation's request. */
export const flowOf = ({ kind, parent }: Operation): Flow =>
  parent ? reversed(flowOf(parent)) : kind === 'webhook' ? 'receives' : 'sends';

/** The request or the responses of one operation. */
export class Scope {
  constructor(
    readonly job: Job,
    readonly operation: string,
    readonly flow: Flow,
  ) {}

  get reversed(): Scope {
    return new Scope(this.job, this.operation, reversed(this.flow));
  }

  report(subject: string, difference: Difference): void {
    const level = levelOf(difference.effect, this.flow);
    this.job.findings.add({ difference, level, subject, operations: [this.operation] });
  }
}

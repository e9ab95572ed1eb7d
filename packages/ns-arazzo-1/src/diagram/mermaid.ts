import type { ObjectElement } from '@specdom/core';
import { invalidArgument } from '@specdom/core/internal';
import { type Action, type Flow, flowsOf } from './flow.js';

/** Which workflows a Mermaid flowchart shows. By default it has them all. */
export interface DiagramOptions {
  /** Draws this workflow alone. */
  readonly workflowId?: string;
}

/** What Mermaid, Markdown or HTML could take for syntax. Common, harmless forms stay readable. */
const syntaxPattern = () =>
  new RegExp(
    [
      /[^\p{L}\p{N} .,=/'?_$#-]/u,
      // Mathematics, and entity codes.
      /\$(?!\p{L})|#(?!\/)/u,
      // Emphasis, and list items.
      /(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^-|(?<=^\d+)\./u,
      // Mermaid finds this statement anywhere in a line.
      /(?<=direction) /u,
    ]
      .map(({ source }) => source)
      .join('|'),
    'gu',
  );

/** The pattern is compiled at its first use, since its Unicode tables are slow to load. */
let syntax: RegExp | undefined;

function escape(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace((syntax ??= syntaxPattern()), (character) => `#${character.codePointAt(0)};`);
}

const label = (...lines: (string | undefined)[]) =>
  `"${lines.flatMap((line) => (line ? escape(line) : [])).join('<br>') || ' '}"`;

/**
 * A flowchart while it is written. Node ids are generated, so a document's text never becomes one.
 */
class Chart {
  readonly #nodes: string[] = [];
  readonly #edges: string[] = [];
  /** Targets that are not in the chart, by label. */
  readonly #outside = new Map<string, string>();

  constructor(private readonly flows: readonly Flow[]) {}

  draw(): string {
    this.flows.forEach((flow, index) => this.#workflow(flow, `w${index}`));
    const outside = [...this.#outside].map(([text, id]) => `${id}[/${label(text)}/]`);
    return `flowchart TD\n${[...this.#nodes, ...outside, ...this.#edges].map((line) => `  ${line}\n`).join('')}`;
  }

  #workflow(flow: Flow, id: string): void {
    const nodeAt = (position: number) =>
      position < flow.steps.length ? `${id}s${position}` : `${id}done`;
    const firstEdge = this.#edges.push(`${id}start --> ${nodeAt(0)}`) - 1;

    flow.steps.forEach(({ onSuccess, onFailure }, position) => {
      const from = nodeAt(position);
      for (const action of onSuccess)
        this.#edge(from, '-->', 'success', action, this.#target(action, flow, id) ?? `${id}done`);
      // An action without criteria always applies, and then the next step never follows.
      if (onSuccess.every(({ conditions }) => conditions.length > 0))
        this.#edges.push(`${from} -->|"success"| ${nodeAt(position + 1)}`);
      for (const action of onFailure) {
        const target = this.#target(action, flow, id);
        this.#edge(
          from,
          '-.->',
          'failure',
          action,
          target ?? (action.type === 'retry' ? from : `${id}failed`),
        );
        if (target && action.type === 'retry')
          this.#edges.push(`${target} -.->|"then retry"| ${from}`);
      }
    });

    const isReached = (node: string) =>
      this.#edges.slice(firstEdge).some((edge) => edge.endsWith(` ${node}`));
    const nodes = [
      `${id}start(["Start"])`,
      ...flow.steps.map(({ id: stepId, calls, callsWorkflow }, position) =>
        callsWorkflow
          ? `${nodeAt(position)}[[${label(stepId, calls)}]]`
          : `${nodeAt(position)}[${label(stepId, calls)}]`,
      ),
      ...(isReached(`${id}done`) ? [`${id}done(["Done"])`] : []),
      ...(isReached(`${id}failed`) ? [`${id}failed(["Failed"])`] : []),
    ];
    this.#nodes.push(`subgraph ${id}[${label(flow.id)}]`, '  direction TB');
    for (const node of nodes) this.#nodes.push(`  ${node}`);
    this.#nodes.push('end');
  }

  #target({ name, type, stepId, workflowId }: Action, flow: Flow, id: string): string | undefined {
    if (type === undefined) return this.#outsideNode(`unknown action ${name ?? ''}`);
    if (type === 'end') return undefined;
    if (stepId !== undefined) {
      const position = flow.steps.findIndex((step) => step.id === stepId);
      return position < 0 ? this.#outsideNode(`unknown step ${stepId}`) : `${id}s${position}`;
    }
    if (workflowId === undefined)
      return type === 'retry' ? undefined : this.#outsideNode('no target');
    const index = this.flows.findIndex((other) => other.id === workflowId);
    return index < 0 ? this.#outsideNode(`workflow ${workflowId}`) : `w${index}start`;
  }

  #outsideNode(text: string): string {
    if (!this.#outside.has(text)) this.#outside.set(text, `outside${this.#outside.size}`);
    return this.#outside.get(text)!;
  }

  #edge(
    from: string,
    arrow: string,
    outcome: string,
    { type, retryLimit, retryAfter, conditions }: Action,
    to: string,
  ): void {
    const details =
      type === 'retry'
        ? [retryLimit && `limit ${retryLimit}`, retryAfter && `wait ${retryAfter}s`]
        : [];
    const heading = [outcome, type, ...details].filter(Boolean).join(', ');
    this.#edges.push(`${from} ${arrow}|${label(heading, ...conditions)}| ${to}`);
  }
}

/** An Arazzo document's workflows as a Mermaid flowchart. Success is a solid edge, and failure a dotted one. */
export function toMermaid(root: ObjectElement, { workflowId }: DiagramOptions = {}): string {
  const all = flowsOf(root);
  const flows = workflowId === undefined ? all : all.filter(({ id }) => id === workflowId);
  if (workflowId !== undefined && flows.length === 0) {
    throw invalidArgument(
      `There is no workflow "${workflowId}". The document has: ${all.map(({ id }) => id).join(', ')}`,
    );
  }
  return new Chart(flows).draw();
}

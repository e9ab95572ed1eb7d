import { giveUp } from '../scanner/cursor.js';
import { NodeReader } from './nodes.js';
import { TagHandles } from './tags.js';

/** Adds the documents of a stream (§9.2), with their directives. */
export class StreamReader extends NodeReader {
  stream(): void {
    const { nexts } = this.nodes;
    this.at = this.lineStart = this.builder.source.contentStart;
    for (let document = 1; document < nexts[0]; document = nexts[document])
      this.#document(document);
    this.moveTo(this.text.length);
  }

  #document(document: number): void {
    const { types, nexts } = this.nodes;
    const stop = nexts[document];
    let child = this.#directives(document + 1, stop);
    const hasMarker = child < stop && types[child] === '---';
    if (hasMarker) this.#marker(child++);
    else if (child > document + 1) giveUp();

    if (child < stop && types[child] !== '...') {
      this.builder.startDocument();
      this.node(child, -1);
      child = nexts[child];
    } else if (hasMarker) {
      this.builder.startDocument();
      this.omitted(this.at);
    }
    if (child < stop) this.#marker(child);
  }

  /** §6.8. It gives the node after them, and leaves those that earn a message to recovery. */
  #directives(first: number, stop: number): number {
    const { types, starts } = this.nodes;
    this.handles = new TagHandles();
    let hasVersion = false;
    let node = first;
    for (; node < stop && types[node].endsWith('_directive'); node++) {
      const name = this.token(node);
      this.builder.directives.push({ name, start: starts[node], end: this.at });
      const [directive, first, second] = name.split(/[ \t]+/);
      if (directive === '%TAG' && second !== undefined) this.handles.declare(first, second);
      else if (directive === '%YAML' && /^1\.[12]$/.test(first) && !hasVersion) hasVersion = true;
      else giveUp();
    }
    return node;
  }

  /** §9.1.2 */
  #marker(node: number): void {
    this.indicator(node);
    if (this.nodes.starts[node] !== this.lineStart || !this.isBeforeSpace) giveUp();
  }
}

import type { YamlSchemaName } from '@specdom/ast';
import { Field, Kind, plainKind, Style, type TreeBuilder } from '@specdom/ast/internal';
import type { ConcreteTree } from '@specdom/core/internal/tree-sitter';
import { giveUp } from '../scanner/cursor.js';
import { LONGEST_KEY } from '../scanner/flow.js';
import { addTag, kindByTag } from '../tagging.js';
import { TagHandles } from './tags.js';
import { ScalarReader } from './scalars.js';

const SCALAR_STYLES = new Map([
  ['plain_scalar', Style.Plain],
  ['single_quote_scalar', Style.SingleQuoted],
  ['double_quote_scalar', Style.DoubleQuoted],
]);

/** Adds YAML's nodes. `parent` is the indentation of the enclosing block collection, or -1. */
export class NodeReader extends ScalarReader {
  /** The end of the last node. */
  end = 0;
  protected handles = new TagHandles();

  constructor(
    nodes: ConcreteTree,
    text: string,
    builder: TreeBuilder,
    private readonly schema: YamlSchemaName,
  ) {
    super(nodes, text, builder);
  }

  /** Whether the last node is one that has no text. */
  get isAfterOmitted(): boolean {
    const { nodes, length } = this.builder;
    return nodes[length - Field.Size + Field.Start] === this.end;
  }

  /** Adds one entry of a block collection that another reader has opened. */
  entryAt(entry: number, indent: number): void {
    this.at = this.nodes.starts[entry];
    this.lineStart = this.at - indent;
    this.flowParent = undefined;
    this.isAfterTab = false;
    this.#blockEntry(entry, indent);
  }

  /** A `block_node` or `flow_node`: an anchor, a tag and content, any of which may be left out. */
  protected node(wrapper: number, parent: number, isKey = false): void {
    const { builder } = this;
    const { types, starts, nexts } = this.nodes;
    let tag: string | undefined;
    let isAnchored = false;
    let child = wrapper + 1;
    for (
      ;
      child < nexts[wrapper] && (types[child] === 'anchor' || types[child] === 'tag');
      child++
    ) {
      const written = this.token(child);
      this.#checkProperty();
      if (types[child] === 'tag') {
        tag = this.handles.resolve(written);
        addTag(builder, { name: written, start: starts[child], end: this.at }, tag);
      } else {
        builder.anchor(written.slice(1), starts[child], this.at);
        isAnchored = true;
      }
    }

    const type = child < nexts[wrapper] ? types[child] : undefined;
    if (type === 'block_mapping' || type === 'block_sequence')
      return this.#blockCollection(child, parent);
    if (type !== undefined) this.moveTo(starts[child]);
    if (type === 'flow_mapping' || type === 'flow_sequence')
      return this.#flowCollection(child, parent);
    if (type === 'alias')
      return builder.alias(this.token(child).slice(1), starts[child], (this.end = this.at));
    // A key is a string, unless an alias is to use it as a value.
    this.#scalar(type === undefined ? undefined : child, parent, tag, isKey && !isAnchored);
  }

  /** It stands right after the indicator, property or key before it. */
  protected omitted(at: number): void {
    this.builder.add(plainKind('', 0, 0, this.schema) | Style.Empty, at, (this.end = at), 0);
  }

  #scalar(
    content: number | undefined,
    parent: number,
    tag: string | undefined,
    isString: boolean,
  ): void {
    const { builder, text } = this;
    const start = content === undefined ? this.at : this.nodes.starts[content];
    const style =
      content === undefined ? Style.Empty : SCALAR_STYLES.get(this.nodes.types[content]);
    const added =
      content === undefined
        ? builder.add(Kind.String | Style.Empty, start, start, 0)
        : style === undefined
          ? this.blockScalar(content, parent)
          : this.flowScalar(content, style, parent);
    this.end = this.at;

    let kind = Kind.String;
    if (tag !== undefined)
      kind = kindByTag(builder, builder.tags.get(added)!, tag, this.textOf(added));
    else if (!isString && (style === Style.Plain || style === Style.Empty))
      kind = plainKind(text, start, this.at, this.schema);
    if (!isString) builder.nodes[added + Field.Info] += kind - Kind.String;
  }

  /** §8.2 */
  #blockCollection(collection: number, parent: number): void {
    const { types, starts, nexts } = this.nodes;
    const isMapping = types[collection] === 'block_mapping';
    this.moveTo(starts[collection]);
    const indent = this.at - this.lineStart;
    // §8.2.1: a sequence in a mapping need not be indented.
    if (indent < parent + (isMapping ? 1 : 0)) giveUp();
    const added = this.builder.open(
      (isMapping ? Kind.Mapping : Kind.Sequence) | Style.Block,
      this.at,
    );
    for (let entry = collection + 1; entry < nexts[collection]; entry = nexts[entry])
      this.#blockEntry(entry, indent);
    this.builder.close(added, this.end);
  }

  #blockEntry(entry: number, indent: number): void {
    const { types, starts, nexts } = this.nodes;
    this.moveTo(starts[entry]);
    if (this.isAfterTab || this.at - this.lineStart !== indent) giveUp();
    if (types[entry] === 'block_mapping_pair') return this.#pair(entry, indent, true);
    this.#separator(entry + 1);
    if (entry + 2 < nexts[entry]) this.node(entry + 2, indent);
    else this.omitted(this.at);
  }

  /** §7.4 */
  #flowCollection(collection: number, parent: number): void {
    const { builder, flowParent } = this;
    const { types, starts, nexts } = this.nodes;
    const isMapping = types[collection] === 'flow_mapping';
    const added = builder.open((isMapping ? Kind.Mapping : Kind.Sequence) | Style.Flow, this.at);
    this.flowParent = parent;
    for (let child = collection + 1; child < nexts[collection]; child = nexts[child]) {
      if (types[child] === 'flow_node') {
        this.node(child, parent, isMapping);
        if (isMapping) this.omitted(this.end);
      } else if (types[child] !== 'flow_pair') {
        // The outermost closing bracket may line up with the parent's key.
        this.indicator(child, flowParent === undefined && nexts[child] === nexts[collection]);
      } else if (isMapping) this.#pair(child, parent, false);
      else {
        // §7.4.1: a pair in a sequence is a mapping of its own.
        const first = types[child + 1] === '?' ? child + 2 : child;
        const single = builder.open(Kind.Mapping | Style.Flow, starts[first]);
        this.#pair(child, parent, true);
        builder.close(single, this.end);
      }
    }
    this.flowParent = flowParent;
    builder.close(added, (this.end = this.at));
  }

  /** Its children are `?`, a key, `:` and a value, any of which may be left out. */
  #pair(pair: number, parent: number, limitsKey: boolean): void {
    const { types, starts, nexts } = this.nodes;
    const stop = nexts[pair];
    let child = pair + 1;
    this.moveTo(starts[pair]);
    const { lineStart } = this;
    const isExplicit = types[child] === '?';
    if (isExplicit) this.#separator(child++);
    // The grammar finds empty keys where YAML has none, so those are left to recovery.
    if (child === stop || types[child] === ':') giveUp();
    this.node(child, parent, true);
    if (this.isAfterOmitted) giveUp();
    child = nexts[child];
    if (child === stop) return this.omitted(this.end);

    this.#separator(child++);
    // §7.4.2: a key without `?` is short, and on one line with its colon.
    const isLong = this.lineStart !== lineStart || this.at - starts[pair] > LONGEST_KEY;
    if (limitsKey && !isExplicit && isLong) giveUp();
    if (child < stop) this.node(child, parent);
    else this.omitted(this.at);
  }

  /** A `-`, `?` or `:`. Outside brackets, it is one only before white space. */
  #separator(node: number): void {
    this.indicator(node);
    if (this.flowParent === undefined && !this.isBeforeSpace) giveUp();
  }

  /** §6.9: white space parts an anchor or a tag from what follows. A tab before it may be indentation. */
  #checkProperty(): void {
    const endsFlowNode = this.flowParent !== undefined && ',]}'.includes(this.text[this.at]);
    if (this.isAfterTab || (!this.isBeforeSpace && !endsFlowNode)) giveUp();
  }
}

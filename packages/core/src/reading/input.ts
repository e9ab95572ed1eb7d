import { decode, type Limits, SourceText, type YamlSchemaName } from '@specdom/ast';
import { invalidArgument, resolveLimits, sizeLimitError } from '@specdom/ast/internal';
import type { Namespace, NamespacePlugin, RefractOptions } from '@specdom/datamodel';

/** Text, or bytes in UTF-8, UTF-16 or UTF-32. */
export type Source = string | Uint8Array | ArrayBuffer | SourceText;

/** How text becomes elements: whether they get positions, how errors are told, and the limits. */
export interface ParseOptions extends Partial<Limits> {
  /** Gives elements their positions. Annotations have theirs in any case. Default: false. */
  readonly sourceMap?: boolean;
  /** Throws at the first error instead of annotating it. Default: false. */
  readonly strict?: boolean;
  /**
   * Gives a warning instead of an error when a later line of a quoted string or a flow collection
   * in YAML is indented too little. Default: false.
   */
  readonly lenient?: boolean;
  /** A specification to type the document by: the default export of its package. */
  readonly namespace?: NamespacePlugin | Namespace;
  /** Plugins to run on the root. */
  readonly refractorOpts?: RefractOptions;
  /** How YAML's plain scalars are read. Default: `core`. */
  readonly schema?: YamlSchemaName;
}

export function toSourceText(source: Source, options: ParseOptions): SourceText {
  const { maxSize } = resolveLimits(options);
  const content =
    source instanceof SourceText
      ? source.text
      : source instanceof ArrayBuffer
        ? new Uint8Array(source)
        : source;
  if (typeof content !== 'string' && !ArrayBuffer.isView(content)) {
    throw invalidArgument(
      "A parser takes text or bytes. For a JavaScript object, use an element class's refract()",
    );
  }
  if (content.length > maxSize) throw sizeLimitError('The document', maxSize);
  if (source instanceof SourceText) return source;
  return typeof content === 'string' ? new SourceText(content) : decode(content);
}

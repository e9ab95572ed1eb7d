// What the names in an Arazzo document mean, in its fields and in its runtime expressions.
import { parse as parsePointer } from '@specdom/core/json-pointer';
import type { RuntimeExpression, Token } from '@specdom/ns-arazzo-1';
import { decodeLeniently } from '@specdom/reference/internal';
import type { Place } from '../place.js';
import type { ReferenceKind } from '../references/reference.js';
import { inputSchemasOf } from './inputs.js';
import { isOpaque, type Source, sourcesIn } from './sources.js';

/** One name in a string, where it was looked for, and what was found. */
export interface Lookup {
  readonly kind: ReferenceKind;
  readonly name: Token;
  /** The root, workflow or step that should have it. */
  readonly owner: Place;
  /** The list or map that should have it. */
  readonly among: Place;
  readonly to: Place | undefined;
}

/** A string that may start with the name of a source. */
export interface Qualified {
  /** The lookup of that name, if there is one. */
  readonly qualifier: Lookup | undefined;
  /** The sources that it may mean. */
  readonly sources: readonly Source[];
  /** What follows: an id, or a JSON Pointer. */
  readonly name: Token;
}

/** The lists whose items have a name: the owner's field, and the field that holds the name. */
export const NAMED_LISTS = {
  source: ['sourceDescriptions', 'name'],
  workflow: ['workflows', 'workflowId'],
  step: ['steps', 'stepId'],
} as const;

const SOURCE_PREFIX = '$sourceDescriptions.';
const WORKFLOW_PREFIX = '$workflows.';

export const tokenOf = (value: string, start = 0): Token => ({
  value,
  start,
  end: start + value.length,
});

/**
 * Looks up a key that may contain dots. The expression has been split at its dots, so any leading
 * run of the names may be the key, and the longest that exists wins.
 */
function keyLookup(
  kind: ReferenceKind,
  owner: Place,
  maps: readonly Place[],
  names: readonly Token[],
): Lookup[] {
  if (names.length === 0) return [];
  for (let count = names.length; count > 0; count--) {
    const parts = names.slice(0, count).map(({ value }) => value);
    const name = tokenOf(parts.join('.'), names[0].start);
    const among = maps.find((map) => map.at(name.value).exists);
    if (among) return [{ kind, name, owner, among, to: among.at(name.value) }];
  }
  return [{ kind, name: names[0], owner, among: maps[0], to: undefined }];
}

/** The maps whose keys are a workflow's inputs. */
export const inputMapsOf = (workflow: Place): Place[] => [
  workflow.at('inputs', 'properties'),
  ...inputSchemasOf(workflow).map((schema) => schema.child('properties')),
];

/**
 * Looks up the names of one Arazzo document. It caches its results, so it is valid only until the
 * next edit.
 */
export class ArazzoNames {
  #sources: Source[] | undefined;
  readonly #lists = new Map<string, Map<string | undefined, Place>>();

  constructor(readonly root: Place) {}

  get sources(): Source[] {
    return (this.#sources ??= sourcesIn(this.root));
  }

  /** A source or a workflow of a root, or a step of a workflow. The first of a name counts. */
  item(kind: keyof typeof NAMED_LISTS, owner: Place, name: Token): Lookup {
    const [list, field] = NAMED_LISTS[kind];
    const among = owner.at(list);
    const { id } = among;
    if (!this.#lists.has(id)) {
      const items = among.children().reverse();
      this.#lists.set(id, new Map(items.map((item) => [item.at(field).text, item])));
    }
    return { kind, name, owner, among, to: this.#lists.get(id)!.get(name.value) };
  }

  /**
   * The component that a list's item refers to, or the item itself if it is not a Reusable Object.
   * The component's place may not exist.
   */
  reused(item: Place, section: string): Place {
    const reference = item.child('reference');
    if (reference.text === undefined) return item.follow();
    const prefix = `$components.${section}.`;
    return reference.text.startsWith(prefix)
      ? this.root.at('components', section, reference.text.slice(prefix.length))
      : reference.child('');
  }

  /** `<id>` or `$sourceDescriptions.<name>.<id>`. `undefined` for any other text that starts with `$`. */
  qualified(text: string): Qualified | undefined {
    if (!text.startsWith('$')) return { qualifier: undefined, sources: [], name: tokenOf(text) };
    const [, source, name] = /^\$sourceDescriptions\.([^.]+)\.(.+)$/s.exec(text) ?? [];
    if (name === undefined) return undefined;
    const start = text.length - name.length;
    return this.#inSource(tokenOf(source, SOURCE_PREFIX.length), tokenOf(name, start));
  }

  /** The names in a `workflowId`, from left to right, as far as they can be looked up. */
  inWorkflowId(text: string): Lookup[] {
    const { qualifier, sources, name } = this.qualified(text) ?? {};
    if (name === undefined) return [];
    if (qualifier === undefined) return [this.item('workflow', this.root, name)];
    const root = sources![0]?.type === 'arazzo' ? sources![0].root : undefined;
    return root ? [qualifier, this.item('workflow', root, name)] : [qualifier];
  }

  /** A step's `dependsOn`: `<stepId>`, `$workflows.<id>.steps.<stepId>` or `$sourceDescriptions.<name>.<id>.steps.<stepId>`. */
  inStepDependency(text: string, workflow: Place): Lookup[] {
    const [, owner, step = text] = /^(\$.+)\.steps\.([^.]+)$/s.exec(text) ?? [];
    const name = tokenOf(step, text.length - step.length);
    if (owner === undefined) return [this.item('step', workflow, name)];
    const { length } = WORKFLOW_PREFIX;
    const way = owner.startsWith(WORKFLOW_PREFIX)
      ? [this.item('workflow', this.root, tokenOf(owner.slice(length), length))]
      : this.inWorkflowId(owner);
    const other = workflowOf(way);
    return other ? [...way, this.item('step', other, name)] : way;
  }

  /** A step's `operationId`. Without a source's name, it may be in any source that has operations. */
  byOperationId(text: string): (Qualified & { readonly to: Place | undefined }) | undefined {
    const qualified = this.qualified(text);
    if (qualified === undefined) return undefined;
    const { qualifier, name } = qualified;
    const sources = qualifier
      ? qualified.sources
      : this.sources.filter(({ type }) => type !== 'arazzo');
    const to = sources.map(({ operations }) => operations?.get(name.value)).find(Boolean);
    return { ...qualified, sources, to };
  }

  /**
   * A step's `operationPath` or `channelPath`: `{$sourceDescriptions.<name>.url}#<JSON Pointer>`.
   * `isKnown` is false if the source, or a file on the way, is not loaded.
   */
  byPath({
    text = '',
    key: field,
  }: Place):
    (Qualified & { readonly to: Place | undefined; readonly isKnown: boolean }) | undefined {
    const [, source, pointer] =
      /^\{\$sourceDescriptions\.([^.}]+)\.url\}#(\/(?:[^~]|~[01])*)$/s.exec(text) ?? [];
    if (pointer === undefined) return undefined;
    const qualified = this.#inSource(
      tokenOf(source, `{${SOURCE_PREFIX}`.length),
      tokenOf(pointer, text.length - pointer.length),
    );
    let place = qualified.sources[0]?.root;
    for (const key of place ? parsePointer(decodeLeniently(pointer)) : [])
      if (!isOpaque(place!)) place = place!.at(key);
    const wanted = field === 'channelPath' ? 'channel' : 'operation';
    const fits = place?.follow().element?.element.startsWith(wanted);
    const isKnown = place !== undefined && !isOpaque(place);
    return { ...qualified, to: fits ? place : undefined, isKnown };
  }

  /** The operation or channel that a step calls, as it is written in its source. */
  operationOf(step: Place): Place | undefined {
    const id = step.at('operationId').text;
    if (id !== undefined) return this.byOperationId(id)?.to;
    return this.byPath(step.at('operationPath'))?.to ?? this.byPath(step.at('channelPath'))?.to;
  }

  /**
   * The names in a runtime expression, from left to right, as far as they can be looked up.
   * @param workflow `undefined` in the components, which any workflow may use.
   * @param called The workflow that the step has called. A bare `$outputs` means its outputs.
   */
  inExpression({ source, names }: RuntimeExpression, workflow?: Place, called?: Place): Lookup[] {
    const { root } = this;
    const [first, ...rest] = names;
    switch (source) {
      case 'sourceDescriptions':
        return [this.item('source', root, first)];
      case 'components':
        return keyLookup('$ref', root, [root.at('components', first.value)], rest);
      case 'workflows':
        return this.#below(root, source, names);
      case 'outputs':
        return this.#below(called, source, names);
      default:
        return this.#below(workflow, source, names);
    }
  }

  #below(owner: Place | undefined, field: string | undefined, names: readonly Token[]): Lookup[] {
    if (owner === undefined || names.length === 0) return [];
    const isStep = owner.element?.element === 'step';
    if (field === 'outputs') return keyLookup('output', owner, [owner.at(field)], names);
    if (field === 'inputs' && !isStep) return keyLookup('input', owner, inputMapsOf(owner), names);
    if (isStep || field !== (owner === this.root ? 'workflows' : 'steps')) return [];
    const item = this.item(owner === this.root ? 'workflow' : 'step', owner, names[0]);
    return [item, ...this.#below(item.to, names[1]?.value, names.slice(2))];
  }

  #inSource(source: Token, name: Token): Qualified {
    const sources = this.sources.filter((one) => one.name === source.value).slice(0, 1);
    return { qualifier: this.item('source', this.root, source), sources, name };
  }
}

/** The workflow that some names have led to. */
export const workflowOf = (lookups: readonly Lookup[]): Place | undefined =>
  lookups.find(({ kind }) => kind === 'workflow')?.to;

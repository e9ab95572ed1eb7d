import { Kind } from '@specdom/ast/internal';
import type { Peek, Role, Slot } from '@specdom/datamodel/internal';
import { boolean } from './builders.js';
import type { ConcreteType } from './catalogue.js';
import { Choice, type Compiler, kinds, type PlaceMarks, TableRole } from './roles.js';
import type { Condition, Constraints, Marks, ObjectType, ReferenceType, Type } from './types.js';

type Test = (value: Pick<Peek, 'has' | 'text'>) => boolean;

const BOOLEAN_SCHEMA: Type = { ...boolean, classes: ['boolean-json-schema'] };

function mergeMarks(inner: Marks, outer: PlaceMarks): PlaceMarks {
  return {
    classes: [...new Set([...(inner.classes ?? []), ...(outer.classes ?? [])])],
    meta: { ...inner.meta, ...outer.meta },
    keyMeta: outer.keyMeta ?? inner.keyMeta,
    keyClasses: outer.keyClasses,
  };
}

export function testOf(condition: Condition): Test {
  const tests = Object.entries(condition).map(([field, expected]): Test => {
    if (typeof expected === 'boolean') return (value) => value.has(field) === expected;
    return (value) => {
      const text = value.text(field);
      return (
        text !== undefined &&
        (expected instanceof RegExp ? expected.test(text) : expected.includes(text))
      );
    };
  });
  return tests.length === 1 ? tests[0] : (value) => tests.every((test) => test(value));
}

/** Chooses a value's role from the types that may stand at one place. */
export class TableSlot implements Slot {
  emptyKind: Kind | undefined;
  isLiteral = false;
  readonly isFixedField: boolean;
  targetSlot: Slot | undefined;
  /**
   * For each kind of value, the type that validates it. For an object, one of the branches may
   * choose another.
   */
  readonly types: (Type | undefined)[] = [];
  acceptsAnything = false;
  acceptsReference = false;
  /** Further rules for an object, at this place only. */
  constraints: Constraints | undefined;
  /**
   * The choice for each kind of value. `null` means a scalar that is allowed here, but needs no
   * role.
   */
  readonly #choices: (Choice | null | undefined)[] = [];
  /** Alternatives for an object. The first whose test passes is used instead of `#choices`. */
  readonly #branches: { readonly test: Test; readonly slot: TableSlot }[] = [];

  constructor(
    readonly declared: Type,
    private readonly compiler: Compiler,
    readonly memberRole: Role | undefined = undefined,
    marks: PlaceMarks = {},
    readonly fieldName: string | undefined = undefined,
  ) {
    this.isFixedField = fieldName !== undefined;
    this.#offer(declared, marks);
  }

  roleFor(value: Peek, key: string | undefined, parent: Role | undefined): Role | undefined {
    const { kind } = value;
    if (kind === Kind.Mapping) {
      const branches = this.#branches;
      for (let at = 0; at < branches.length; at++)
        if (branches[at].test(value)) return branches[at].slot.roleFor(value, key, parent);
    }
    const scope = kind >= Kind.Sequence && parent instanceof TableRole ? parent.scope : undefined;
    return this.#choices[kind]?.roleFor(value, key, scope);
  }

  #offer(type: Type, outer: Marks): void {
    const marks = mergeMarks(type, outer);
    switch (type.kind) {
      case 'any':
        this.acceptsAnything = true;
        this.isLiteral ||= type.isLiteral === true;
        return;
      case 'null':
        this.types[Kind.Null] = type;
        return;
      case 'entry':
        this.constraints ??= type.constraints;
        return this.#offer(this.compiler.catalogue.entry(type.entry), marks);
      case 'union':
        return type.options.forEach((option) => this.#offer(option, marks));
      case 'switch':
        this.#branch(type.when, type.then, marks);
        return this.#offer(type.otherwise, marks);
      case 'reference':
        return this.#offerReference(type, marks);
      case 'object':
        for (const variant of type.variants ?? [])
          this.#branch(
            variant.when,
            { ...type, fields: { ...type.fields, ...variant.fields }, variants: [] },
            marks,
          );
        if (type.orBoolean) this.#offer(BOOLEAN_SCHEMA, {});
        this.emptyKind = Kind.Mapping;
        return this.#choose(type, marks);
      default:
        this.#choose(type, marks);
    }
  }

  #offerReference(
    { target, via, unless = [], isOnlyReference }: ReferenceType,
    marks: Marks,
  ): void {
    const { catalogue } = this.compiler;
    this.acceptsReference = true;
    const choice = new TableSlot(target, this.compiler).#choices[Kind.Mapping];
    const element =
      (choice?.shape.type as ObjectType | undefined)?.referencedElement ??
      choice?.elementClass?.prototype.element;
    const meta = element === undefined ? undefined : { 'referenced-element': element };
    const reference = catalogue.entry(via ?? catalogue.referenceEntry);
    if (isOnlyReference) {
      this.targetSlot = new TableSlot({ kind: 'reference', target, via }, this.compiler);
      return this.#offer(reference, { meta });
    }
    this.#branch(
      { $ref: true, ...Object.fromEntries(unless.map((field) => [field, false])) },
      reference,
      { meta },
    );
    this.#offer(target, marks);
  }

  #branch(condition: Condition, type: Type, marks: Marks): void {
    this.#branches.push({
      test: testOf(condition),
      slot: new TableSlot(type, this.compiler, undefined, marks),
    });
  }

  #choose(type: ConcreteType, marks: Marks): void {
    const kind = kinds[type.kind];
    if (this.#choices[kind] !== undefined) return;
    this.types[kind] = type;
    const isMarked =
      marks.classes!.length > 0 || marks.keyMeta || Object.keys(marks.meta!).length > 0;
    const needsRole = kind >= Kind.Sequence || type.name !== undefined || isMarked;
    this.#choices[kind] = needsRole ? new Choice(type, marks, this.compiler) : null;
    if (kind >= Kind.String) this.emptyKind ??= kind;
  }
}

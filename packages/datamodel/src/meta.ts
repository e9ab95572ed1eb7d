import {
  ArrayElement,
  type Element,
  lateField,
  ObjectElement,
  pendingElement,
  quickMember,
  quickString,
} from './model.js';
import type { Role } from './role.js';

/**
 * An element's meta. The first call makes it, by adding the role's classes and properties to
 * `given` or to an empty object.
 */
export function metaOf(element: Element, given?: ObjectElement): ObjectElement {
  return (
    element._extras?.meta ??
    lateField(element._moreToRead(), 'meta', () => {
      const meta = given ?? new ObjectElement();
      seed(meta, element._role);
      return element.isFrozen ? meta.freeze() : meta;
    })
  );
}

/** The meta, unless it is empty. It allocates none for an element that has none. */
export function metaIfAny(element: Element): ObjectElement | undefined {
  if (element._extras?.meta === undefined) {
    const { classes = [], properties = {} } = element._role?.seed() ?? {};
    if (classes.length === 0 && Object.keys(properties).length === 0) return undefined;
  }
  return element.meta.isEmpty ? undefined : element.meta;
}

function classesIn(meta: ObjectElement): unknown[] {
  const classes = meta.get('classes');
  return classes instanceof ArrayElement ? classes.toValue() : [];
}

function seed(meta: ObjectElement, role: Role | undefined): void {
  if (role === undefined) return;
  const { classes, properties } = role.seed();
  if (classes.length > 0) meta.set('classes', [...new Set([...classes, ...classesIn(meta)])]);
  if (properties !== undefined) meta.set(properties);
}

/**
 * Removes the classes and properties that an earlier role put in the meta, and adds those of the
 * present role.
 */
export function reseedMeta(element: Element, earlier: Role | undefined): void {
  const { meta } = element;
  if (earlier !== undefined) {
    const { classes, properties = {} } = earlier.seed();
    const kept = classesIn(meta).filter((name) => !classes.includes(name as string));
    if (kept.length > 0) meta.set('classes', kept);
    else meta.remove('classes');
    for (const name of Object.keys(properties)) meta.remove(name);
  }
  seed(meta, element._role);
}

/** `element.classes.push(name)`, but quicker for a generic element without meta, such as a file's root. */
export function addClass(name: string, element: Element): void {
  if (element._role !== undefined || element._extras !== undefined || element.isFrozen) {
    element.classes.push(name);
    return;
  }
  const classes = pendingElement(ArrayElement, undefined, 0, undefined);
  classes._content = [quickString(name, undefined, 0, undefined)];
  const member = quickMember(classes, undefined, 0, undefined);
  member._key = 'classes';
  (element._more().meta = pendingElement(ObjectElement, undefined, 0, undefined))._hold([member]);
}

/** `element.classes.includes(name)`, without allocating meta. */
export function hasClass(name: string, element: Element): boolean {
  const meta = element._extras?.meta;
  if (meta === undefined) return element._role?.seed().classes.includes(name) ?? false;
  const classes = meta.get('classes');
  return (
    classes instanceof ArrayElement &&
    classes._items().some((item: Element) => item._read() === name)
  );
}

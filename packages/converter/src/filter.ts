import {
  type Element,
  isArrayElement,
  isObjectElement,
  type ObjectElement,
  type ParseResultElement,
} from '@specdom/core';
import { type TableRole, Views, warningAt } from '@specdom/core/internal';
import { typedCopy } from '@specdom/parser/internal';
import { objectAt } from './members.js';
import { keysOf, type Spot, Survey } from './survey.js';

/** Whether to keep an object. It is given as a read-only plain value, and as its element. */
export type FilterPredicate = (
  value: Readonly<Record<string, unknown>>,
  element: ObjectElement,
) => unknown;

export interface FilterOptions {
  /** Also removes the components that only the removed parts used. */
  readonly dropUnused?: boolean;
}

const SECTIONS = ['definitions', 'parameters', 'responses', 'securityDefinitions'];

/** Its keys are the author's names, so a property or header named `x-internal` says nothing of it. */
function isMap({ _role: role }: Element): boolean {
  const type = (role as TableRole | undefined)?.shape.type;
  return (
    type?.kind === 'map' ||
    (type?.kind === 'object' && type.entries !== undefined && type.extensions === false)
  );
}

function removeAll(spots: readonly Spot[]): void {
  const doomed = new Set(spots.map(({ element }) => element));
  for (const parent of new Set(spots.map((spot) => spot.parent!))) {
    const { element: owner } = parent;
    const isGone = (item: Element) =>
      doomed.has(isObjectElement(owner) ? (item._content as Element) : item);
    const names = isObjectElement(owner)
      ? owner.content.filter(isGone).map((member) => member._name())
      : [];
    owner.content = (owner.content as Element[]).filter((item) => !isGone(item));

    const schema =
      parent.key === 'properties' ? (parent.parent!.element as ObjectElement) : undefined;
    const required = schema?.get('required');
    if (!isArrayElement(required)) continue;
    required.content = required.content.filter(({ content }) => !names.includes(content as string));
    if (required.isEmpty) schema!.remove('required');
  }
}

/** The components that nothing reaches, other than through those that `isCandidate`. */
function unreached(
  { root, objects, references }: Survey,
  isCandidate: (component: Element) => boolean,
): Spot[] {
  const depthOf = ([section]: readonly string[]) =>
    section === 'components' ? 3 : SECTIONS.includes(section) ? 2 : 0;
  const isComponent = (keys: readonly string[]) => keys.length > 0 && keys.length === depthOf(keys);
  const componentOf = (keys: readonly string[]) => objectAt(root, ...keys.slice(0, depthOf(keys)));
  const uses = new Map<Element | undefined, (Element | undefined)[]>();
  const use = (from: Spot, to: readonly string[]) => {
    const user = componentOf(keysOf(from));
    if (!uses.has(user)) uses.set(user, []);
    uses.get(user)!.push(componentOf(to));
  };
  for (const { owner, keys } of references) if (keys) use(owner, keys);
  for (const spot of objects.filter(({ element }) => element.element === 'securityRequirement')) {
    for (const name of spot.element.keys())
      use(
        spot,
        root.hasKey('swagger')
          ? ['securityDefinitions', name]
          : ['components', 'securitySchemes', name],
      );
  }
  const components = objects.filter((spot) => isComponent(keysOf(spot)));
  const reached = new Set<Element | undefined>([
    root,
    ...components.map(({ element }) => element).filter((element) => !isCandidate(element)),
  ]);
  for (const user of reached) for (const used of uses.get(user) ?? []) reached.add(used);
  return components.filter(({ element }) => !reached.has(element));
}

/** A copy of a parse result, a root or a plain object, without the objects that a predicate refuses and the references to them. */
export function filter(
  document: object,
  keeps: FilterPredicate,
  { dropUnused = false }: FilterOptions = {},
): ParseResultElement {
  const result = typedCopy(document);
  const root = result.result;
  if (!isObjectElement(root)) return result;
  const survey = new Survey(root);
  const unusedBefore = new Set(
    dropUnused ? unreached(survey, () => true).map(({ element }) => element) : [],
  );
  const views = new Views();
  const gone = new Set<Element>();
  const isGone = (spot: Spot | undefined): boolean =>
    spot !== undefined && (gone.has(spot.element) || isGone(spot.parent));
  const operationsOf = (pathItem: ObjectElement) =>
    pathItem.map((value) => value).filter((value) => value?.element === 'operation');

  const removed: Spot[] = [];
  const remove = (spot: Spot) => void (gone.add(spot.element), removed.push(spot));
  for (const spot of survey.objects.slice(1))
    if (
      !isGone(spot) &&
      !isMap(spot.element) &&
      !keeps(views.of(spot.element) as Record<string, unknown>, spot.element)
    )
      remove(spot);
  for (const spot of survey.objects.filter(({ element }) => element.element === 'pathItem')) {
    const operations = operationsOf(spot.element);
    if (operations.length > 0 && operations.every((operation) => gone.has(operation))) remove(spot);
  }
  // Removing a reference may take the target of another away.
  while (removed.length > 0) {
    removeAll(removed.splice(0));
    for (const { owner, text } of survey.mendReferences(new Map())) {
      result.push(
        warningAt(
          text,
          'removed-reference',
          `The reference to ${JSON.stringify(text.content)} is removed with its target`,
        ),
      );
      if (owner.key === 'mapping')
        owner.element.content = owner.element.content.filter(({ value }) => value !== text);
      else if (owner.parent) remove(owner);
    }
  }
  if (dropUnused)
    removeAll(unreached(new Survey(root), (component) => !unusedBefore.has(component)));
  return result;
}

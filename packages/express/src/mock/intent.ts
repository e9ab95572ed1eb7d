// Whether a request brings a resource to keep, or only asks a question or orders an action.
import { isRecord, type Shape } from '@specdom/values/internal';
import type { Answer } from './answer.js';
import { type Content, fileIn } from './content.js';
import { fitted } from './fitting.js';
import type { Layout } from './layout.js';
import {
  areAlike,
  isFreeForm,
  listIn,
  namesIn,
  resourceIn,
  shareOf,
  unwrapped,
} from './likeness.js';

export interface Posting {
  readonly content: Content;
  /** The schema that the request has for the content. */
  readonly shape: Shape | undefined;
  /** It is one item of a posted list. */
  readonly isItem: boolean;
}

const SEARCH = /[^a-z](?:search|query|filter|find|lookup)$/i;

/** The names that were sent, and those that could have been. */
export const namesOf = ({ content, shape }: Omit<Posting, 'isItem'>): string[] => [
  ...new Set([...namesIn(content.data), ...(shape?.propertyNames ?? [])]),
];

/** With nothing to read it, only the answer can show that a resource is meant. */
function isShownBy(answer: Answer, shape: Shape, names: readonly string[]): boolean {
  const isCreated = answer.status === 201;
  if (isFreeForm(shape)) return names.length > 0 || isCreated;
  if (names.length === 0) return isCreated;
  const isAllPosted = shape.propertyNames.every(
    (name) => names.includes(name) || shape.property(name).hasFlag('readOnly'),
  );
  return shareOf(names, shape) > 0 && (isCreated || shape.declares('id') || isAllPosted);
}

/** @param path The request's own. */
export function isResource(
  posting: Posting,
  layout: Layout,
  answer: Answer,
  path: string,
): boolean {
  const { content, isItem } = posting;
  const { models, readings } = layout;
  const { offer, status } = answer;
  if (fileIn(content) && (content.mediaType !== undefined || readings.length + models.length > 0))
    return true;
  const hasReader = models.length > 0;
  const answered = offer && !offer.isFile ? offer.shape : undefined;
  const list = listIn(answered);
  if (!isRecord(content.data)) {
    const own = isItem ? list?.items : answered;
    const judges = hasReader ? models : own ? [own] : [];
    if (judges.length === 0) return readings.length > 0 || offer === undefined;
    return judges.some((shape) => fitted(content.data, shape) !== undefined);
  }

  const names = namesOf(posting);
  const whole = answered && resourceIn(answered, names);
  // An object with a list inside is a resource itself if it has an id or a posted property.
  const isList =
    list !== undefined &&
    (list.property === undefined || (shareOf(names, whole!) === 0 && !whole!.declares('id')));
  const own = isList ? list.items : whole;
  if (isList && !isItem && status !== 201) {
    // A list in answer to one object is a search's result, unless that object is plainly an item.
    const isPlainlyItem = models.some((model) => shareOf(names, model) > 0.5);
    const isReport =
      list.property !== undefined && !models.some((one) => areAlike(one, list.items));
    if (SEARCH.test(path) || !hasReader || !(isPlainlyItem || isReport)) return false;
  }
  if (!hasReader)
    return own
      ? isShownBy(answer, own, names)
      : offer === undefined && (names.length > 0 || status === 201);
  return models.some((read) => {
    const model = resourceIn(read, names);
    if (own && areAlike(own, model)) return true;
    if (names.length === 0) return status === 201;
    const inner = namesIn(unwrapped(content.data, model));
    return isFreeForm(model) || shareOf([...names, ...inner], model) > 0;
  });
}

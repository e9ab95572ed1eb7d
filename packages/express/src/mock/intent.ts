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

const answeredShape = ({ offer }: Answer) => (offer && !offer.isFile ? offer.shape : undefined);

/** A scalar or a list is a resource if it can be read back. */
function isReadableValue({ content, isItem }: Posting, layout: Layout, answer: Answer): boolean {
  const own = isItem ? listIn(answeredShape(answer))?.items : answeredShape(answer);
  const judges = layout.models.length > 0 ? layout.models : own ? [own] : [];
  if (judges.length === 0) return layout.readings.length > 0 || answer.offer === undefined;
  return judges.some((shape) => fitted(content.data, shape) !== undefined);
}

/** With nothing to read it, only the answer can show that a resource is meant. */
function isShownBy(answer: Answer, shape: Shape, posting: Posting): boolean {
  const names = namesOf(posting);
  const isCreated = answer.status === 201;
  if (names.length === 0) return isCreated;
  if (isFreeForm(shape)) {
    // An example or the schema of a map's values may still tell of something else.
    const shown = shape.otherProperties.isSilent ? namesIn(answer.sample) : [];
    const isOther = shown.length > 0 && !shown.some((name) => names.includes(name));
    return isCreated || (!isOther && shape.fits(posting.content.data));
  }
  const isAllPosted = shape.propertyNames.every(
    (name) => names.includes(name) || shape.property(name).hasFlag('readOnly'),
  );
  return shareOf(names, shape) > 0 && (isCreated || shape.declares('id') || isAllPosted);
}

/** The list that an answer is. An object with a list inside is none if it has an id or a posted property. */
function answeredList(answered: Shape, names: readonly string[]): ReturnType<typeof listIn> {
  const list = listIn(answered);
  const whole = resourceIn(answered, names);
  const isResourceItself = shareOf(names, whole) > 0 || whole.declares('id');
  return list?.property !== undefined && isResourceItself ? undefined : list;
}

function isResourceObject(posting: Posting, layout: Layout, answer: Answer, path: string): boolean {
  const { models } = layout;
  const isCreated = answer.status === 201;
  const names = namesOf(posting);
  const answered = answeredShape(answer);
  const list = answered && answeredList(answered, names);
  if (list && !posting.isItem && !isCreated) {
    // A list in answer to one object is a search's result, unless that object is plainly an item,
    // or the list is of something else, such as warnings.
    const isPlainlyItem = models.some((model) => shareOf(names, model) > 0.5);
    const isOfOthers =
      list.property !== undefined && !models.some((one) => areAlike(one, list.items));
    if (SEARCH.test(path) || models.length === 0 || !(isPlainlyItem || isOfOthers)) return false;
  }
  const own = list?.items ?? (answered && resourceIn(answered, names));
  if (models.length === 0)
    return own
      ? isShownBy(answer, own, posting)
      : answer.offer === undefined && (names.length > 0 || isCreated);
  return models.some((read) => {
    const model = resourceIn(read, names);
    if (own && areAlike(own, model)) return true;
    if (names.length === 0) return isCreated;
    const inner = namesIn(unwrapped(posting.content.data, model));
    return isFreeForm(model) || shareOf([...names, ...inner], model) > 0;
  });
}

/** @param path The request's own. */
export function isResource(
  posting: Posting,
  layout: Layout,
  answer: Answer,
  path: string,
): boolean {
  const { content } = posting;
  // A form with a file may be an action on a resource that is read as data.
  const isForFiles =
    layout.isCollection ||
    layout.models.length === 0 ||
    layout.readings.some(({ isFile }) => isFile);
  if (content.mediaType !== undefined || (isForFiles && fileIn(content))) return true;
  return isRecord(content.data)
    ? isResourceObject(posting, layout, answer, path)
    : isReadableValue(posting, layout, answer);
}

import { type Element, isObjectElement, type ObjectElement } from '@specdom/core';
import { copyWithout, gather, objectAt } from '../../members.js';
import type { Job } from '../job.js';
import { ContentExamples } from './examples.js';
import { mediaTypesOf } from './media-types.js';

/** Whether a response's content has the media types of its operation. */
const takesProduces = (response: ObjectElement, { hasGeneral }: ContentExamples) =>
  response.hasKey('schema') || hasGeneral;

function convertResponse(job: Job, response: ObjectElement, produces: readonly string[]): void {
  const examples = new ContentExamples(job, response, produces, false);
  const isFile = objectAt(response, 'schema')?.getValue('format') === 'binary';
  const needsType = takesProduces(response, examples);
  const types = [...(needsType ? produces : []), ...examples.mediaTypes];
  if (types.length === 0 && needsType)
    types.push(isFile ? 'application/octet-stream' : 'application/json');
  gather(response, ['schema', ...examples.fields], 'content', (members) =>
    types.length === 0 ? undefined : examples.contentFor(types, members),
  );
}

export function convertResponses(job: Job): void {
  const produced = new Map<Element, string[]>(
    job
      .placesOf('response')
      .map((place) => [place.element, mediaTypesOf('produces', job.rootOf(place))]),
  );
  const uses = job.operations.flatMap(({ place, root }) => {
    const responses = place.at('responses').follow();
    const produces = mediaTypesOf('produces', place, root);
    const members = isObjectElement(responses.element) ? responses.element.content : [];
    return members.map((member) => ({ member, produces, responses }));
  });
  // A response has the media types of its operation. In a shared file, those of the first to use it.
  for (const { member, produces } of uses.toReversed()) {
    const target = job.follow(member.value);
    if (produced.has(target) && job.isInSharedFile(job.placeOf(target)))
      produced.set(target, produces);
  }
  for (const { member, produces } of uses)
    if (produced.has(member.value)) produced.set(member.value, produces);

  for (const { member, produces, responses } of uses) {
    // A response that others share cannot have this operation's media types.
    const target = job.follow(member.value);
    if (
      !produced.has(target) ||
      !isObjectElement(target) ||
      target === member.value ||
      String(produced.get(target)) === String(produces) ||
      !takesProduces(target, new ContentExamples(job, target, produces, false))
    )
      continue;
    const copy = copyWithout(job.carry(job.placeOf(target), responses));
    job.replacements.set(member.value, copy);
    produced.set((member.value = copy), produces);
  }
  for (const [response, produces] of produced)
    convertResponse(job, response as ObjectElement, produces);
}

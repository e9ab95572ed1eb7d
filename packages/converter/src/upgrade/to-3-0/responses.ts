import { type Element, isObjectElement, type MemberElement, ObjectElement } from '@specdom/core';
import { copyWithout, gather, objectAt, objectOf } from '../../members.js';
import type { Job } from '../job.js';
import { mediaTypesOf } from './media-types.js';

function convertResponse(response: ObjectElement, produces: readonly string[]): void {
  const examples = objectAt(response, 'examples');
  const isFile = objectAt(response, 'schema')?.getValue('format') === 'binary';
  gather(response, ['schema', 'examples'], 'content', (members: MemberElement[]) => {
    const schema = members.filter((member) => member._name() === 'schema');
    const named = [...(schema.length > 0 ? produces : []), ...(examples?.keys() ?? [])];
    const types =
      named.length > 0 || schema.length === 0
        ? named
        : [isFile ? 'application/octet-stream' : 'application/json'];
    const mediaType = (type: string) =>
      examples?.hasKey(type)
        ? objectOf(schema).set('example', examples.get(type))
        : objectOf(schema);
    return types.length === 0
      ? undefined
      : new ObjectElement(new Map(types.map((type) => [type, mediaType(type)])));
  });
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
      !target.hasKey('schema') ||
      target === member.value ||
      String(produced.get(target)) === String(produces)
    )
      continue;
    const copy = copyWithout(job.carry(job.placeOf(target), responses));
    job.replacements.set(member.value, copy);
    produced.set((member.value = copy), produces);
  }
  for (const [response, produces] of produced) convertResponse(response as ObjectElement, produces);
}

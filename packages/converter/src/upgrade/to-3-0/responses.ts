import { type Element, isObjectElement, type MemberElement, ObjectElement } from '@specdom/core';
import { copyWithout, gather, objectAt, objectOf } from '../../members.js';
import type { Job } from '../job.js';
import { mediaTypesOf } from './bodies.js';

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
  const usual = mediaTypesOf(job, job.root, 'produces');
  const produced = new Map<Element, string[]>(
    job.all('response').map((response) => [response, usual]),
  );
  const members = job
    .all('operation')
    .flatMap((operation) =>
      (objectAt(operation, 'responses')?.content ?? []).map(
        (member) => [member, mediaTypesOf(job, operation, 'produces')] as const,
      ),
    );
  for (const [{ value }, produces] of members)
    if (produced.has(value)) produced.set(value, produces);
  for (const [member, produces] of members) {
    // A response that others share cannot have this operation's media types.
    const target = job.follow(member.value);
    if (
      !produced.has(target) ||
      !isObjectElement(target) ||
      !target.hasKey('schema') ||
      String(produced.get(target)) === String(produces)
    )
      continue;
    const copy = copyWithout(target);
    job.replacements.set(member.value, copy);
    produced.set((member.value = copy), produces);
  }
  for (const [response, produces] of produced) convertResponse(response as ObjectElement, produces);
}

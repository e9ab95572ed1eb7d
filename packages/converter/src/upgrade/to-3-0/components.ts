import { isObjectElement, MemberElement, type ObjectElement } from '@specdom/core';
import { textAt } from '@specdom/core/internal';
import { gather, objectAt, objectOf, rename } from '../../members.js';
import type { Job } from '../job.js';
import { nameKeeper } from '../discriminators.js';

const SECTIONS: Readonly<Record<string, string>> = {
  definitions: 'schemas',
  parameters: 'parameters',
  responses: 'responses',
  securityDefinitions: 'securitySchemes',
};

/** A component's name has only letters, digits, `.`, `-` and `_`. Gives the new names by the old. */
function mendNames(job: Job, section: ObjectElement): Map<string, string> {
  const taken = new Set(section.keys());
  const renamed = new Map<string, string>();
  for (const member of section.content.filter((one) => !/^[\w.-]+$/.test(one._name()))) {
    const stem =
      member
        ._name()
        .normalize('NFD')
        .replace(/\p{Mn}/gu, '')
        .replace(/[^\w.-]+/g, '_')
        .replace(/^_|_$/g, '') || 'component';
    let name = stem;
    for (let number = 2; taken.has(name); number++) name = `${stem}-${number}`;
    job.warn(
      member.key,
      `${JSON.stringify(member._name())} is no name for a component, and becomes "${name}"`,
    );
    taken.add(name);
    renamed.set(member._name(), name);
    member.key = name;
  }
  return renamed;
}

export function moveComponents(
  job: Job,
  root: ObjectElement,
  requestBodies: readonly MemberElement[],
): void {
  gather(root, Object.keys(SECTIONS), 'components', (members) => {
    for (const member of members)
      if (SECTIONS[member._name()] !== member._name()) member.key = SECTIONS[member._name()];
    const sections = [
      ...members,
      ...(requestBodies.length > 0
        ? [new MemberElement('requestBodies', objectOf(requestBodies))]
        : []),
    ];
    return sections.length > 0 ? objectOf(sections) : undefined;
  });
  const keepName = nameKeeper(job, root);
  for (const member of objectAt(root, 'components') ?? []) {
    const section = job.follow(member.value);
    if (!isObjectElement(section) || textAt(section, '$ref') !== undefined) continue;
    for (const [old, name] of mendNames(job, section)) {
      if (member._name() === 'schemas') keepName(section.get(name), old, name);
      if (member._name() === 'securitySchemes')
        for (const requirement of job.all('securityRequirement')) rename(requirement, old, name);
    }
  }
}

import { isStringElement, type ObjectElement } from '@specdom/core';
import { gather, objectAt, objectOf } from '../../members.js';

const FLOWS: Readonly<Record<string, string>> = {
  application: 'clientCredentials',
  accessCode: 'authorizationCode',
};

export function convertSecurityScheme(scheme: ObjectElement): void {
  if (scheme.getValue('type') === 'basic') scheme.set({ type: 'http', scheme: 'basic' });
  if (scheme.getValue('type') !== 'oauth2') return;
  const name = String(scheme.getValue('flow'));
  gather(scheme, ['flow', 'authorizationUrl', 'tokenUrl', 'scopes'], 'flows', (members) => {
    const flow = objectOf(members.filter((member) => member._name() !== 'flow'));
    const scopes = objectAt(flow, 'scopes');
    if (scopes === undefined) flow.set('scopes', {});
    // The scopes are now a plain map, so their extensions go to the flow.
    for (const member of scopes?.content.filter(({ value }) => !isStringElement(value)) ?? [])
      if (member._name().startsWith('x-')) flow.push(scopes!.remove(member._name()));
    return { [Object.hasOwn(FLOWS, name) ? FLOWS[name] : name]: flow };
  });
}

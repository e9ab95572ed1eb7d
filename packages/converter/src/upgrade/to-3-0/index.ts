// OpenAPI 2.0 to 3.0.
import { isStringElement, type ObjectElement } from '@specdom/core';
import { itemsIn } from '@specdom/core/internal';
import { removeAll, rename } from '../../members.js';
import type { Job } from '../job.js';
import { moveBodies } from './bodies.js';
import { moveComponents } from './components.js';
import { convertParameters } from './parameters.js';
import { convertResponses } from './responses.js';
import { convertSchemas } from './schemas.js';
import { convertSecurityScheme } from './security.js';

const schemesOf = (owner: ObjectElement) =>
  itemsIn(owner, 'schemes')
    .filter(isStringElement)
    .map(({ content }) => content);

function convertServers(job: Job, root: ObjectElement): void {
  const [host, basePath = ''] = ['host', 'basePath'].map(
    (field) => root.getValue(field) as string | undefined,
  );
  const path = String(basePath).replace(/\/$/, '');
  const serversOf = (owner: ObjectElement) => {
    const schemes = schemesOf(owner);
    if (host === undefined && schemes.length > 0)
      job.warn(
        owner.getKey('schemes')!,
        'Without a "host", a server cannot have a scheme: it takes that of the document',
      );
    // Without a scheme, that of the document's own URL applies.
    const origins =
      host === undefined
        ? ['']
        : schemes.length === 0
          ? [`//${host}`]
          : schemes.map((scheme) => `${scheme}://${host}`);
    return origins[0] + path === '' ? undefined : origins.map((origin) => ({ url: origin + path }));
  };
  const usual = String(schemesOf(root));
  for (const { place, root: own } of job.operations) {
    const operation = place.element;
    if (own.element !== root || !operation.hasKey('schemes')) continue;
    const servers =
      String(schemesOf(operation)) === usual || host === undefined
        ? undefined
        : serversOf(operation);
    if (servers) rename(operation, 'schemes', 'servers', servers);
    else operation.remove('schemes');
  }
  const servers = serversOf(root);
  // The first of these members is renamed and not removed, so that its comments stay.
  const first = root.keys().find((key) => ['host', 'basePath', 'schemes'].includes(key));
  if (first && servers) rename(root, first, 'servers', servers);
  removeAll(root, 'host', 'basePath', 'schemes');
}

export function to3_0(job: Job): void {
  const roots = job.roots.map(({ element }) => element);
  for (const root of roots) convertServers(job, root);
  convertSchemas(job);
  const requestBodies = moveBodies(job);
  convertParameters(job);
  convertResponses(job);
  for (const scheme of job.all('securityScheme')) convertSecurityScheme(scheme);
  for (const owner of [...roots, ...job.all('operation')]) removeAll(owner, 'consumes', 'produces');
  for (const root of roots) {
    moveComponents(job, root, requestBodies.get(root)!);
    rename(root, 'swagger', 'openapi', '3.0.3');
  }
}

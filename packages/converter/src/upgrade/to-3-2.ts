// OpenAPI 3.1 to 3.2.
import { rename } from '../members.js';
import type { Job } from './job.js';
import { dropQueryFlags } from './to-3-1.js';

export function to3_2(job: Job): void {
  dropQueryFlags(job);
  for (const xml of job.all('xml')) {
    if (xml.getValue('attribute') === true) rename(xml, 'attribute', 'nodeType', 'attribute');
    else if (xml.getValue('wrapped') === true) rename(xml, 'wrapped', 'nodeType', 'element');
    for (const flag of xml.hasKey('nodeType') ? ['attribute', 'wrapped'] : []) xml.remove(flag);
  }
  for (const { key } of job.all('paths').flatMap(({ content }) => content)) {
    if (/(\{[^{}]+\}).*\1/.test(String(key.content)))
      job.warn(key, 'A name may no longer appear twice in a path: give each place its own');
    if (/[?#]/.test(String(key.content).replace(/\{[^{}]*\}/g, '')))
      job.warn(key, 'A path may no longer have "?" or "#": take the query or fragment out');
  }
  for (const { element } of job.roots) element.set('openapi', '3.2.0');
}

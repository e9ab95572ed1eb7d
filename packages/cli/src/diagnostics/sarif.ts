// https://docs.oasis-open.org/sarif/sarif/v2.1.0/
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { SourceText } from '@specdom/ast';
import { isRemote } from '@specdom/reference/internal';
import type { Related } from '@specdom/validator';
import { ownVersion } from '../own-version.cjs';
import type { Located, Outcome } from './formats.js';
import { regionOf } from './region.js';
import { repositoryNames } from './repository.js';
import { rulesFor } from './sarif-rules.js';

function uriOf(file: string): string {
  if (isRemote(file)) return new URL(file).href;
  return path.isAbsolute(file)
    ? pathToFileURL(file).href
    : file.replaceAll(path.sep, '/').split('/').map(encodeURIComponent).join('/');
}

/** §3.11.6: `[text](target)` would be a link. */
const plainMessage = (text: string) => ({
  text: text.replace(
    /\[([^]*?)\](?=\()/g,
    (_, inner: string) => `\\[${inner.replace(/[\\[\]]/g, '\\$&')}\\]`,
  ),
});

function locationOf({ range, pointer }: Related, file: string, source?: SourceText) {
  return {
    physicalLocation: { artifactLocation: { uri: uriOf(file) }, region: regionOf(range, source) },
    ...(pointer && { logicalLocations: [{ fullyQualifiedName: pointer }] }),
  };
}

export function sarif(found: readonly Located[], help?: Outcome['help']): object {
  const nameOf = repositoryNames();
  const codes = [...new Set(found.map(({ diagnostic }) => diagnostic.code))];
  const results = found.map(({ diagnostic, source }) => ({
    ruleId: diagnostic.code,
    ruleIndex: codes.indexOf(diagnostic.code),
    level: diagnostic.severity === 'info' ? 'note' : diagnostic.severity,
    message: plainMessage(diagnostic.message),
    locations: [locationOf(diagnostic, nameOf(diagnostic.file), source)],
    relatedLocations: diagnostic.related?.map((other, id) => ({
      id,
      ...locationOf(other, nameOf(other.file)),
      message: plainMessage(other.message),
    })),
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: {
          driver: { name: 'specdom', version: ownVersion(), rules: rulesFor(codes, help) },
        },
        columnKind: 'utf16CodeUnits',
        results,
      },
    ],
  };
}

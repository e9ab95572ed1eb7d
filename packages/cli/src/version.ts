import { createRequire } from 'node:module';

export const ownVersion = (): string =>
  (createRequire(import.meta.url)('@specdom/cli/package.json') as { version: string }).version;

import { createRequire } from 'node:module';

export const { version } = createRequire(import.meta.url)('@specdom/cli/package.json') as {
  version: string;
};

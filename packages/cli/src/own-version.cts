// This file is CommonJS because a bundler follows a plain `require`, and so keeps the version.
/* eslint-disable @typescript-eslint/no-require-imports */
export const ownVersion = (): string => (require('../package.json') as { version: string }).version;

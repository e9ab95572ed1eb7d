// Only ES modules need the parser. This file is CommonJS, whose `require` is both lazy and known to bundlers.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as Acorn from 'acorn';

export const acorn = () => require('acorn') as Pick<typeof Acorn, 'parse' | 'getLineInfo'>;

import * as loaded from 'json-p3';

// Node loads its CommonJS build, and bundlers one that has no default export.
export const jsonP3 = (Reflect.get(loaded, 'default') ?? loaded) as typeof loaded;

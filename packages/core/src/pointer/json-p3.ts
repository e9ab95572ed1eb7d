import * as loaded from 'json-p3';

// Node loads json-p3's CommonJS build, whose API is the default export. Bundlers load a build that
// has no default export.
export const jsonP3 = (Reflect.get(loaded, 'default') ?? loaded) as typeof loaded;

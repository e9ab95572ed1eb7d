// Elements refer to each other in cycles, so these files import each other through this one. Those
// whose classes are needed while loading use `model` instead: bundlers differ in the order that they load.
import * as all from './model.js';
import { setModel } from './state.js';

export * from './state.js';
export * from './late-fields.js';
export * from './elements/element.js';
export * from './elements/scalars.js';
export * from './elements/member.js';
export * from './elements/collection.js';
export * from './elements/array.js';
export * from './elements/object.js';
export * from './elements/references.js';
export * from './slices.js';
export * from './build/quick.js';
export * from './build/from-tree.js';
export * from './build/peek.js';
export * from './build/copier.js';
export * from './build/refract.js';
export * from './meta.js';
export * from './to-value.js';
export * from './descendants.js';

setModel(all);

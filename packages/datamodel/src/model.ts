// The element classes depend on each other in cycles, so their files import each other through this
// one. A file whose class is needed while modules load uses `model` instead, because bundlers
// differ in the order in which they load a cycle.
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

export type { LoadOptions } from './entry.js';
export type { Place } from './place.js';
export type { PlaceVisitor } from './visitor.js';

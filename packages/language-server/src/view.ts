import type { Analysis } from './analysis.js';

/** What the features ask of a description, whether an analysis or a request has opened it. */
export type View = Pick<Analysis, 'root' | 'description' | 'model' | 'links' | 'documentAt'>;

import type { Purposes } from './types.js';

export const overlay: Purposes = {
  Overlay1: {
    overlay: 'The version of the Overlay Specification that this document follows.',
    info: 'The title and version of the overlay.',
    extends: 'The URL of the description that the overlay is meant for.',
    actions: 'The changes to make, in order.',
  },
  Info: {
    title: 'The name of the overlay.',
    version: 'The version of this overlay, which is not that of the specification.',
    description: 'What the overlay is for, in CommonMark.',
  },
  Action: {
    target: 'A JSONPath query for the nodes to change.',
    description: 'What the change is for, in CommonMark.',
    update: 'The value to merge into each target, or to append to one that is an array.',
    copy: 'A JSONPath query for a node whose value is merged into each target.',
    remove: 'Whether to take the targets out of the document.',
  },
};

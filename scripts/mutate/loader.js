// Module hooks that serve the mutated modules from memory, so that no file of the checkout changes.
let sources;

export function initialize(given) {
  sources = given;
}

export const load = (url, context, next) =>
  url in sources
    ? { format: 'module', source: sources[url], shortCircuit: true }
    : next(url, context);

export const ref = ($ref) => ({ $ref });

/** A place as `file#pointer`, without its folder. */
export const at = (place) => place && `${place.file.split('/').pop()}#${place.pointer}`;

export const answering = (schema) => ({
  responses: { 200: { description: 'Fine', content: { 'application/json': { schema } } } },
});

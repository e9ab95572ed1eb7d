export const [string, integer] = [{ type: 'string' }, { type: 'integer' }];
export const binary = { type: 'string', format: 'binary' };
export const listOf = (items) => ({ type: 'array', items });
export const objectOf = (properties, more) => ({ type: 'object', properties, ...more });

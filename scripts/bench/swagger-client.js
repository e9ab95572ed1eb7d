// What Swagger UI asks of the client when a reader opens an operation.
const OPERATION = ['paths', '/repos/{owner}/{repo}/issues', 'get'];

async function opening(openapi, strategies) {
  const { default: client } = await import('swagger-client');
  const { resolveSubtree } = client.default ?? client;
  const options = { baseDoc: 'https://example.com/api.json', ...(strategies && { strategies }) };
  const run = async (description) => {
    const { spec, errors } = await resolveSubtree(description, OPERATION, options);
    if (errors.length > 0 || !spec.responses[200].content['application/json'].schema.items.$$ref)
      throw new Error('not resolved');
    return spec;
  };
  // The client's own strategies change the description, and remember it.
  return Object.assign(run, { prepare: (text) => ({ ...JSON.parse(text), openapi }) });
}

export const swaggerClient = {
  'swagger-client, as OpenAPI 3.0': () => opening('3.0.3'),
  'ApiDOM strategies, as OpenAPI 3.1': () => opening('3.1.0'),
  'specdom strategies, as OpenAPI 3.1': async () =>
    opening('3.1.0', (await import('@specdom/compat/swagger-client')).strategies),
};

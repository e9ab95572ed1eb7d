import { expect } from 'chai';
import { failure, openApi } from '../../../config/test-support.js';
import { integer, object, ref, string, withGenerated } from './support.js';

const json = (schema) => ({ content: { 'application/json': { schema } } });
const Bike = object({ id: { ...integer, readOnly: true }, name: string }, ['id', 'name']);

describe("an operation's type", () => {
  const { from, read, use } = withGenerated();

  it('has its parameters, body and responses, each in its direction', async () => {
    const put = {
      operationId: 'replace-bike',
      parameters: [
        { name: 'dry', in: 'query', schema: { type: 'boolean' } },
        { name: 'X-Filter', in: 'header', required: true, ...json(object({ a: string })) },
      ],
      requestBody: { required: true, ...json(ref('Bike')) },
      responses: {
        200: { ...json(ref('Bike')), headers: { ETag: { required: true, schema: string } } },
        '4XX': { $ref: '#/components/responses/Problem' },
        204: { description: 'Done' },
      },
    };
    const parameters = [{ name: 'id', in: 'path', required: true, schema: Bike.properties.id }];
    const components = { schemas: { Bike }, responses: { Problem: json(Bike) } };
    await from(openApi('3.0.3', { paths: { '/bikes/{id}': { parameters, put } }, components }));
    await use(`
      holds<Same<api.ReplaceBikeOperation, {
        parameters: { path: { id: number }; query?: { dry?: boolean }; header: { 'X-Filter': { a?: string } } };
        body: { 'application/json': api.BikeRequest };
        responses: {
          200: { headers: { ETag: string }; content: { 'application/json': api.Bike } };
          '4XX': { content: { 'application/json': { id: number; name: string } } };
          204: Record<string, never>;
        };
      }>>();`);
  });

  it("reads OpenAPI 2's bodies, forms and headers", async () => {
    const post = {
      parameters: [{ name: 'bike', in: 'body', schema: Bike }],
      responses: { 200: { schema: string, headers: { Age: integer } } },
    };
    const put = {
      consumes: ['multipart/form-data'],
      parameters: [
        { name: 'tags', in: 'formData', required: true, type: 'array', items: string },
        { name: 'size', in: 'query', type: 'string', enum: ['S', 'M'] },
      ],
    };
    const types = { consumes: ['application/json'], produces: ['text/plain'] };
    await from(openApi('2.0', { ...types, paths: { '/bikes': { post, put } } }));
    await use(`
      type Post = api.PostBikesOperation;
      holds<Same<Post['body'], { 'application/json': { id?: never; name: string } } | undefined>>();
      holds<Same<Post['responses'][200], { headers: { Age?: number }; content: { 'text/plain': string } }>>();
      holds<Same<api.PutBikesOperation['body'], { 'multipart/form-data': { tags: string[] } }>>();
      holds<Same<api.PutBikesOperation['parameters'], { query?: { size?: 'S' | 'M' } }>>();`);
  });

  it("covers webhooks, callbacks and OpenAPI 3.2's methods and streams", async () => {
    const post = { requestBody: { required: true, ...json(integer) } };
    const query = {
      parameters: [{ name: 'q', in: 'querystring', required: true, ...json(string) }],
      responses: { 200: { content: { 'application/jsonl': { itemSchema: integer } } } },
      callbacks: { done: { '{$request.query.url}': { post } } },
    };
    await from(openApi('3.2.0', { paths: { '/a': { query } }, webhooks: { sold: { post } } }));
    await use(`
      holds<Same<api.QueryAOperation['parameters'], { querystring: { q: string } }>>();
      holds<Same<api.QueryAOperation['responses'][200]['content'], { 'application/jsonl': number[] }>>();
      holds<Same<api.PostSoldOperation['body'], { 'application/json': number }>>();
      holds<Same<api.PostRequestQueryUrlOperation, api.PostSoldOperation>>();`);
  });

  it("displaces no schema's name, and keeps odd names as text", async () => {
    const get = {
      operationId: 'list',
      summary: '*/ throw 1 /*',
      parameters: ['__proto__', '"; x'].map((name) => ({
        name,
        in: 'query',
        required: true,
        schema: string,
      })),
    };
    const components = { schemas: { 'list-operation': integer } };
    await from(openApi('3.1.0', { paths: { '/*/': { get } }, components }));
    await use(`
      holds<Same<api.ListOperation, number>>();
      holds<Same<keyof api.ListOperation_2['parameters']['query'], '__proto__' | '"; x'>>();`);
  });

  it('is unknown behind a reference that fails', async () => {
    const responses = { 200: json(ref('Gone')), 404: { $ref: '#/gone' } };
    await from(openApi('3.0.3', { paths: { '/a': { get: { responses } } } }));
    expect(read('index.ts'))
      .to.include('"application/json": unknown;')
      .and.include('"404": unknown;');
  });

  it('is needed where there is no named schema', async () => {
    expect((await failure(from(openApi('3.0.3')))).message).to.match(
      /no named schemas.*no operations/,
    );
  });
});

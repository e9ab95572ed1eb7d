import { expect } from 'chai';
import { failure } from '../../../config/test-support.js';
import { integer, object, ref, string, withGenerated } from './support.js';

const User = object(
  { id: { ...integer, readOnly: true }, name: string, password: { ...string, writeOnly: true } },
  ['id', 'name', 'password'],
);
const [request, response] = [
  { name: 'a', password: 'b' },
  { id: 1, name: 'a' },
];

describe('readOnly and writeOnly', () => {
  const { fromSchemas, read, use } = withGenerated();

  it('give a request and a response their own models and decoders', async () => {
    await fromSchemas({ User });
    const { UserDecoder, UserRequestDecoder, UserResponseDecoder } = await use(`
      holds<Same<api.User, { id: number; name: string; password?: string }>>();
      holds<Same<api.UserRequest, { id?: never; name: string; password: string }>>();
      holds<Same<api.UserResponse, { id: number; name: string; password?: never }>>();`);
    const verdicts = ({ is }) => [request, response, { ...request, ...response }].map(is);
    expect([UserDecoder, UserRequestDecoder, UserResponseDecoder].map(verdicts)).to.deep.equal([
      [false, true, true],
      [true, false, false],
      [false, true, false],
    ]);
    expect(UserRequestDecoder).to.include({ definitionName: 'User', direction: 'request' });
  });

  it('do not hide what is wrong with a value', async () => {
    await fromSchemas({ User: { ...User, minProperties: 2, allOf: [object({ age: integer })] } });
    const { UserDecoder } = await use();
    for (const value of [response, { ...request, ...response }])
      expect((await failure(() => UserDecoder.decode({ ...value, name: 1 }))).pointer).to.equal(
        '/name',
      );
  });

  it('hold through references and composition, and change no other schema', async () => {
    await fromSchemas({
      User,
      Team: object({ members: { type: 'array', items: ref('User') }, parent: ref('Team') }),
      Id: { ...integer, readOnly: true },
      Numbered: { type: 'object', required: ['id'] },
      Order: { allOf: [ref('Numbered'), object({ id: ref('Id'), note: string })] },
    });
    const api = await use(`
      holds<Same<api.TeamRequest['members'], api.UserRequest[] | undefined>>();
      holds<Same<api.OrderResponse['id'], number>>();
      export const order: api.OrderRequest = { note: 'a' };`);
    expect([
      api.TeamRequestDecoder.is({ parent: { members: [request] } }),
      api.TeamDecoder.is({ parent: { members: [response] } }),
      api.OrderRequestDecoder.is({}),
      api.OrderResponseDecoder.is({}),
    ]).to.deep.equal([true, true, true, false]);
    expect(read('models.ts')).not.to.match(/(?:Id|Numbered)Re/);
  });

  it('leave a decoder what it takes without them', async () => {
    const secret = (name) => object({ [name]: { ...string, writeOnly: true } }, [name]);
    await fromSchemas({ Login: { oneOf: [secret('password'), secret('token')] } });
    expect((await use()).LoginDecoder.is({ token: 'a' })).to.equal(true);
  });

  it("displace no schema's name, nor a decoder's", async () => {
    const Shelf = object({ size: { $ref: '#/components/schemas/Shelf/x-parts/user-response' } });
    await fromSchemas({
      User,
      UserRequestDecoder: string,
      Shelf: { ...Shelf, 'x-parts': { 'user-response': integer } },
    });
    await use(`
      holds<Same<[api.UserRequestDecoder, api.UserResponse], [string, number]>>();
      holds<Same<[api.UserRequest_2['password'], api.UserResponse_2['id']], [string, number]>>();`);
  });

  it('give a chosen schema all its decoders', async () => {
    await fromSchemas({ User, Other: User }, '3.0.3', { decoders: ['User'] });
    expect(read('decoders.ts').match(/(?<=const )\w+Decoder/g)).to.deep.equal([
      'UserDecoder',
      'UserRequestDecoder',
      'UserResponseDecoder',
    ]);
  });
});

import { expect } from 'chai';
import { inEmptyFolder } from './support.js';

const AVRO = 'application/vnd.apache.avro;version=1.9.0';
const LOAN = { type: 'record', name: 'Loan', fields: [{ name: 'dueDay', type: 'int' }] };
const info = { title: 'Library', version: '1' };
const versions = {
  '2.6.0': (schemaFormat, payload) => ({ publish: { message: { schemaFormat, payload } } }),
  '3.0.0': (schemaFormat, schema) => ({
    messages: { lent: { payload: { schemaFormat, schema } } },
  }),
};

for (const [asyncapi, channelWith] of Object.entries(versions)) {
  describe(`a payload in another format, in AsyncAPI ${asyncapi}`, () => {
    const { specdom, write } = inEmptyFolder();
    const refer = (format, $ref) =>
      write(
        'api.json',
        JSON.stringify({ asyncapi, info, channels: { loans: channelWith(format, { $ref }) } }),
      );

    for (const schema of [LOAN, ['null', LOAN], 'string'])
      it(`is bundled and dereferenced: ${JSON.stringify(schema).slice(0, 16)}`, () => {
        refer(AVRO, 'loan.avsc');
        write('loan.avsc', JSON.stringify(schema));
        expect(specdom(['validate', 'api.json']).stdout).to.equal('api.json is valid\n');
        for (const job of ['bundle', 'dereference'])
          expect(JSON.parse(specdom([job, 'api.json']).stdout).channels.loans).to.eql(
            channelWith(AVRO, schema),
          );
      });

    it('is an error if it is missing', () => {
      refer('application/raml+yaml;version=1.0', 'loan.yaml');
      const { status, stdout } = specdom(['validate', 'api.json']);
      expect([status, stdout.includes('[unresolved-reference]')], stdout).to.eql([1, true]);
      expect(specdom(['bundle', 'api.json']).status).to.equal(1);
    });

    it('is a warning if it may not be read, and its text once it may', () => {
      const format = 'application/vnd.google.protobuf;version=3';
      refer(format, 'loan.proto');
      write('loan.proto', 'message Loan {}\n');
      const { status, stdout } = specdom(['validate', 'api.json']);
      expect([status, stdout.includes('warning')], stdout).to.eql([0, true]);
      expect(specdom(['bundle', 'api.json']).status).to.equal(0);
      expect(
        JSON.parse(specdom(['bundle', 'api.json', '--allow', '*.proto']).stdout).channels.loans,
      ).to.eql(channelWith(format, 'message Loan {}\n'));
    });
  });
}

// Prints what json-schema-to-typescript makes of the schemas of each file that standard input lists.
// An argument names a module to take the place of its reference parser.
const fs = require('node:fs');
const path = require('node:path');

const program = require.resolve('json-schema-to-typescript');
const dependency = require.resolve('@apidevtools/json-schema-ref-parser', { paths: [program] });
if (process.argv[2])
  require.cache[dependency] = { loaded: true, exports: require(process.argv[2]) };

async function outputFor(file) {
  const { components = {}, definitions } = await require(dependency).parse(file);
  const place = definitions ? '#/definitions' : '#/components/schemas';
  const names = Object.keys(definitions ?? components.schemas ?? {});
  const properties = Object.fromEntries(names.map((name) => [name, { $ref: `${place}/${name}` }]));
  const schema = { type: 'object', properties, components, ...(definitions && { definitions }) };
  return require(program).compile(schema, 'Api', {
    cwd: path.dirname(file),
    format: false,
    $refOptions: { resolve: { http: false } },
  });
}

Promise.all(
  JSON.parse(fs.readFileSync(0, 'utf8')).map((file) => outputFor(file).catch(() => null)),
).then((outputs) => console.log(JSON.stringify(outputs)));

/** By command, what its help shows: what an example does, and its arguments. */
const EXAMPLES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  validate: {
    'Check a description, and the files that it refers to': 'openapi.yaml',
    'Check all in a folder, and annotate a pull request': 'apis --format github',
  },
  lint: {
    'Run the .spectral.yaml of this folder': 'openapi.yaml',
    'Fail on warnings too, and write a report':
      "'apis/*.yaml' -r style.yaml -F warn -f stylish -f junit -o.junit lint.xml",
  },
  bundle: { 'Make one file of many': 'openapi.yaml -o bundled.yaml' },
  dereference: { 'Write JSON with the references replaced': 'openapi.yaml -o resolved.json' },
  upgrade: { 'Bring a file to OpenAPI 3.1, in place': 'openapi.yaml --to 3.1 --write' },
  overlay: { 'Write a changed copy': 'openapi.yaml public.overlay.yaml -o public.yaml' },
  rename: {
    'See what would change': 'openapi.yaml schemas/Station Dock',
    'Change the files': 'openapi.yaml schemas/Station Dock --write',
  },
  filter: {
    'See what goes with the internal parts': 'openapi.yaml --drop x-internal --drop-unused',
  },
  diff: { 'List the differences': 'old.yaml new.yaml' },
  changes: {
    'See what your edits break since the branch main': 'main:openapi.yaml openapi.yaml',
    'Write a comment for a pull request': 'old.yaml new.yaml --format markdown -o changes.md',
  },
  convert: { 'Write YAML as JSON': 'openapi.yaml -o openapi.json' },
  tree: { 'Outline the first two levels': 'openapi.yaml --depth 2' },
  query: {
    'List the operation ids': "openapi.yaml '$.paths.*.*.operationId'",
    'Print one value': 'openapi.yaml /info/version',
  },
  diagram: { 'Draw the workflows': 'ride.arazzo.yaml -o ride.mmd' },
  generate: { 'Write models and decoders': 'openapi.yaml -o src/api' },
  mock: { 'Serve a mock on port 8080': 'openapi.yaml --port 8080' },
  lsp: { 'The command to give an editor': '--stdio' },
};

/** The end of a command's help. */
export function examplesOf(command: string): string {
  const examples = Object.entries(EXAMPLES[command] ?? {}).map(
    ([purpose, args]) => `  # ${purpose}\n  specdom ${command} ${args}`,
  );
  return `\n${examples.length === 1 ? 'Example' : 'Examples'}:\n${examples.join('\n\n')}`;
}

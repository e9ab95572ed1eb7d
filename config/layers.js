/** A package imports only from its own row or the rows above. `*` ends a prefix. */
const LAYERS = [
  ['ast'],
  ['datamodel'],
  ['traverse'],
  ['core'],
  ['ns-*'],
  ['parser-adapter-*'],
  ['parser'],
  ['reference', 'edit'],
  ['description'],
  ['validator', 'converter', 'values', 'codegen', 'changes', 'lint'],
  ['cli', 'language-server', 'express', 'compat', 'playground', 'vscode'],
];

/** These ask the description. They may not load documents or follow references on their own. */
const ON_THE_DESCRIPTION = ['converter', 'codegen', 'express'];
const ENGINE_INTERNALS = /^@specdom\/(?:reference|validator)\/internal\b/;

/** These show that others could build such a tool, so they use only what others get. */
export const ON_THE_PUBLIC_API = ['changes', 'lint'];

const matches = (pattern, name) =>
  pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern;
const layerOf = (name) => LAYERS.findIndex((row) => row.some((pattern) => matches(pattern, name)));
const shortName = (specifier) => /^@specdom\/([^/]+)/.exec(specifier)?.[1];

/**
 * An ESLint rule: imports respect the layers, make no cycle, and are declared.
 * @param manifests Each package's package.json, by short name.
 */
export function layerRule(manifests) {
  const declared = (name) =>
    Object.keys({ ...manifests[name]?.dependencies, ...manifests[name]?.peerDependencies });

  function dependsOn(from, to) {
    const reached = new Set([from]);
    for (const name of reached)
      for (const dependency of declared(name)) reached.add(shortName(dependency));
    return reached.has(to);
  }

  function problemWith(owner, specifier, isType) {
    if (specifier.startsWith('#')) return undefined;
    // VS Code itself gives this module to its extensions.
    if (owner === 'vscode' && specifier === 'vscode') return undefined;
    if (specifier.startsWith('node:'))
      return layerOf(owner) < layerOf('reference') ? 'This layer must run in browsers' : undefined;
    if (ON_THE_DESCRIPTION.includes(owner) && ENGINE_INTERNALS.test(specifier))
      return `${owner} may not import ${specifier}: ask the description`;
    if (ON_THE_PUBLIC_API.includes(owner) && /^@specdom\/[^/]+\/internal\b/.test(specifier))
      return `${owner} may not import ${specifier}: improve the public API instead`;
    const target = shortName(specifier);
    if (target && layerOf(target) > layerOf(owner))
      return `${owner} may not import ${target}, which lies in a later layer`;
    if (target && dependsOn(target, owner)) return `${owner} and ${target} would import each other`;
    const dependency = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0];
    return declared(owner).includes(dependency) ||
      (isType && manifests[owner].devDependencies?.[dependency])
      ? undefined
      : `${dependency} is not in the dependencies of ${owner}`;
  }

  return {
    meta: { type: 'problem', schema: [] },
    create(context) {
      const [, owner, file] = /packages\/([^/]+)\/src\/(.*)$/.exec(
        context.filename.replaceAll('\\', '/'),
      );
      const leavesSource = (specifier) => specifier.split('../').length > file.split('/').length;
      const check = ({ source, importKind }) => {
        if (typeof source?.value !== 'string') return;
        const isRelative = source.value.startsWith('.');
        const message = isRelative
          ? leavesSource(source.value) && 'Import other packages by name'
          : problemWith(owner, source.value, importKind === 'type');
        if (message) context.report({ node: source, message });
      };
      return {
        Program(node) {
          if (layerOf(owner) < 0)
            context.report({ node, message: `${owner} has no layer in config/layers.js` });
        },
        ImportDeclaration: check,
        ImportExpression: check,
        ExportAllDeclaration: check,
        ExportNamedDeclaration: check,
      };
    },
  };
}

import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import ts from 'typescript';
import { packages } from '../lib/repository.js';

/** Some files of these still import each other. In `datamodel`, the element classes do so by nature. */
const EXEMPT = ['ast', 'datamodel', 'traverse', 'core', 'description', 'cli'];

/** By source file, the files of the same package that it imports, also for types alone. */
function importsIn(source) {
  const files = fs.readdirSync(source, { recursive: true }).filter((file) => file.endsWith('.ts'));
  const importsOf = (file) =>
    ts
      .preProcessFile(fs.readFileSync(path.join(source, file), 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => path.join(path.dirname(file), fileName.replace(/\.js$/, '.ts')));
  return new Map(files.map((file) => [file, importsOf(file)]));
}

function filesInCircles(imports) {
  return [...imports.keys()].filter((file) => {
    const reached = new Set(imports.get(file));
    for (const one of reached) for (const next of imports.get(one) ?? []) reached.add(next);
    return reached.has(file);
  });
}

describe('imports between the files of a package', () => {
  it('are a circle if they lead back to a file', () => {
    const imports = new Map(Object.entries({ a: ['b'], b: ['c'], c: ['b', 'd'], d: [] }));
    expect(filesInCircles(imports)).to.eql(['b', 'c']);
  });

  for (const { name, folder } of packages().filter(({ name }) => !EXEMPT.includes(name))) {
    it(`make no circle in ${name}`, () => {
      expect(filesInCircles(importsIn(path.join(folder, 'src')))).to.eql([]);
    });
  }
});

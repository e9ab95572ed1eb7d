// These read .wasm files from beside their packages, so a bundle cannot hold them.
import assert from 'node:assert/strict';
import * as json from 'specdom/parser-adapter-json/tree-sitter';
import * as yaml from 'specdom/parser-adapter-yaml-1-2/tree-sitter';

export const uses = {
  async 'reads through tree-sitter'() {
    for (const { lexicalAnalysis, syntacticAnalysis } of [json, yaml])
      assert.equal(syntacticAnalysis(await lexicalAnalysis('{"a": 1}')).result.getValue('a'), 1);
  },
};

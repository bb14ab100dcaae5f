import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

for (const [file, claim] of [
  ['applications.ts', 'infer stores, and describe the router and fixtures'],
  ['props.ts', 'infer props and follow injection keys'],
]) {
  test(`the published types ${claim}`, () => {
    const program = ts.createProgram([fileURLToPath(new URL(file, import.meta.url))], {
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      types: [],
      skipLibCheck: true,
    });
    const problems = ts.getPreEmitDiagnostics(program);
    assert.equal(ts.formatDiagnostics(problems, ts.createCompilerHost({})), '');
  });
}

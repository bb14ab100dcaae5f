import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

test('the published types infer props and follow injection keys', () => {
  const program = ts.createProgram([fileURLToPath(new URL('props.ts', import.meta.url))], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
    skipLibCheck: true,
  });
  const problems = ts.formatDiagnostics(
    ts.getPreEmitDiagnostics(program),
    ts.createCompilerHost({}),
  );
  assert.equal(problems, '');
});

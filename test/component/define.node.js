import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

/** Checks a module against the built declarations, as a user's project would. */
function typeErrorsIn(code) {
  const path = fileURLToPath(new URL('usage.ts', import.meta.url));
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (join(name) === path ? code : readFile(name));
  return ts
    .getPreEmitDiagnostics(ts.createProgram([path], options, host))
    .map(({ file, start, messageText }) => {
      const line = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line];
      return `${line?.trim()}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    });
}

test('define<Datas> types datas and this', () => {
  const code = `
    import { computed, define, signal, watch } from 'hostless/core';

    const Counter = define<{ count: number; tags: string[] }>('counter', function (datas, render, style) {
      datas.count = datas.tags.length + datas.body.length + this.datas.count;
      this.effect('count', (count) => count.toFixed());
      this.ref<HTMLInputElement>('field')?.select();
      this.getAttribute('id');
      style(($, bind) => $.trim() + bind('count').trim());
      render(datas.body);
      // @ts-expect-error
      datas.count = 'one';
      // @ts-expect-error
      datas.cuont;
      // @ts-expect-error
      this.datas.tags.push(1);
      // @ts-expect-error
      this.effect('cuont', () => {});
      // @ts-expect-error
      this.effect('count', (count) => count.trim());
      // @ts-expect-error
      render(5);
    });
    new Counter().datas.count.toFixed();
    // @ts-expect-error
    new Counter().datas.count.trim();

    define('untyped', async (datas, render) => render(datas.anything.goes));

    const count = signal(1);
    watch(computed(() => String(count.value)), (now, before) => now.trim() + before.trim());
    // @ts-expect-error
    computed(() => 1).value = 2;
  `;
  assert.deepEqual(typeErrorsIn(code), []);
});

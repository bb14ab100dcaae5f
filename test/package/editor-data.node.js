import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import 'hostless';
import { createRouter } from 'hostless/router';
import html from 'vscode-html-languageservice';
import { definitions } from '../../dist/production/component/definition.js';
import { tagDirectives } from '../../dist/production/component/tag-directives.js';
import { hostAttributes } from '../../dist/production/component/tag.js';
import { directives, structures } from '../../dist/production/template/compile.js';

const data = createRequire(import.meta.url)('hostless/docs/html-custom-data.json');
const attributes = data.globalAttributes.map(({ name }) => name.replace(/:$/, ''));
const tags = data.tags.map(({ name }) => name);

test('every directive has an entry', () => {
  const names = [...directives.keys(), ...tagDirectives.keys()].filter(Boolean);
  const wanted = [
    ...names.map((name) => (name === 'ref' ? name : `x-${name}`)),
    ...structures.map(({ attribute }) => attribute).filter((name) => name.startsWith('x-')),
    ...hostAttributes,
    // Read by x-for, and so in no table.
    'x-key',
  ];
  assert.ok(wanted.includes('x-teleport') && wanted.includes('x-model'));
  assert.deepEqual(
    wanted.filter((name) => !attributes.includes(name)),
    [],
  );
});

test('every built-in tag has an entry', () => {
  createRouter({ routes: [] });
  assert.ok(definitions.has('x-router-view'));
  for (const tag of definitions.keys()) assert.ok(tags.includes(tag), tag);

  const tagStructures = structures.filter(({ attribute }) => !attribute.startsWith('x-'));
  assert.deepEqual(
    tagStructures.filter(({ applies }) => !tags.some((tag) => applies({ localName: tag }, tag))),
    [],
  );
});

test("VS Code's HTML service completes and explains every entry", () => {
  const service = html.getLanguageService({
    customDataProviders: [html.newHTMLDataProvider('hostless', data)],
    useDefaultDataProvider: false,
  });
  const completions = (text) => {
    const document = html.TextDocument.create('page.html', 'html', 0, text);
    const end = document.positionAt(text.length);
    const { items } = service.doComplete(document, end, service.parseHTMLDocument(document));
    return items.filter(({ documentation }) => documentation?.value).map(({ label }) => label);
  };
  assert.deepEqual(completions('<'), tags);
  assert.deepEqual(
    completions('<p '),
    data.globalAttributes.map(({ name }) => name),
  );
  assert.deepEqual(completions('<x-for ').slice(0, 2), ['var', 'key']);
  assert.ok(completions('<x-card x-load="').includes('visible'));
});

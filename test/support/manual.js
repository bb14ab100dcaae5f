// Reads README.md and docs/*.md for the tests that keep them true.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { root } from './server.js';

/** The anchor that GitHub gives a heading. */
function anchorOf(heading) {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}

export function readMarkdown(path) {
  const text = readFileSync(join(root, path), 'utf8');
  const page = { path, blocks: [], links: [], anchors: [] };
  let position = 0;
  marked.walkTokens(marked.lexer(text), (token) => {
    if (token.type === 'link' || token.type === 'image') page.links.push(token.href);
    if (token.type === 'heading') page.anchors.push(anchorOf(token.text));
    if (token.type !== 'code' || !token.lang) return;
    position = text.indexOf('```' + token.lang, position) + 1;
    const line = text.slice(0, position).split('\n').length;
    page.blocks.push({ language: token.lang, code: token.text, place: `${path}:${line}` });
  });
  return page;
}

export const manual = ['.', 'docs']
  .flatMap((folder) => readdirSync(join(root, folder)).map((name) => join(folder, name)))
  .filter((path) => path.endsWith('.md'))
  .map(readMarkdown);

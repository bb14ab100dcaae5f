import { html } from '@codemirror/lang-html';
import { javascript, javascriptLanguage } from '@codemirror/lang-javascript';
import { LanguageSupport } from '@codemirror/language';
import { parseMixed } from '@lezer/common';
import customData from '../../../docs/html-custom-data.json';

const markup = html({
  selfClosingTags: true,
  extraTags: Object.fromEntries(customData.tags.map(({ name }) => [name, {}])),
  extraGlobalAttributes: Object.fromEntries(
    customData.globalAttributes.map(({ name }) => [name, null]),
  ),
});

/** Reads the template literal in render(`...`) or html`...` as markup, around its `${holes}`. */
function parseTemplate({ name, node, from, to }, input) {
  if (name !== 'TemplateString') return null;
  if (!/\b(render\(\s*|html)$/.test(input.read(Math.max(0, from - 40), from))) return null;

  const holes = node.getChildren('Interpolation');
  const starts = [from + 1, ...holes.map((hole) => hole.to)];
  const ends = [...holes.map((hole) => hole.from), to - 1];
  const overlay = starts
    .map((start, index) => ({ from: start, to: ends[index] }))
    .filter((range) => range.from < range.to);
  return overlay.length ? { parser: markup.language.parser, overlay } : null;
}

const script = new LanguageSupport(
  javascriptLanguage.configure({ wrap: parseMixed(parseTemplate) }),
  [javascript().support, markup.support],
);

export const languages = { markup, script };

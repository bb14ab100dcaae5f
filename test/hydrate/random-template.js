import fc from 'fast-check';

const space = fc.constantFrom('', '', ' ', '\n  ');
const condition = fc.constantFrom('on', 'off', 'count', 'list.length > 3', 'item?.done');
const value = fc.constantFrom('name', 'count', 'empty', 'item?.text', 'colour');
const fill = (write, ...parts) => fc.tuple(...parts).map((chosen) => write(...chosen));

const attributes = fc
  .subarray([
    'class="fixed"',
    'x-class="{ on: on, off: off }"',
    'style="margin: 1px"',
    'x-style="{ color: colour }"',
    'x-show="on"',
    'x-title="name"',
    'x-aria-busy="off"',
    'lang="en"',
  ])
  .map((chosen) => chosen.join(' '));

const leaf = fc.oneof(
  fc.constantFrom('text', 'a &amp; b', '<!-- note -->', '<br>', '<span></span>'),
  fc.constantFrom('<input x-model="name">', '<input type="checkbox" x-model="on">'),
  fc.constant('<span x-html="markup"></span>'),
  fill((bound, text) => `<span ${bound} x-text="${text}"></span>`, attributes, value),
  fill(
    (tag, label) => `<x-${tag} x-label="${label}"></x-${tag}>`,
    fc.constantFrom('leaf', 'words', 'pair', 'nothing', 'maybe', 'wrapper', 'slow', 'chip'),
    value,
  ),
);

function nodes(depth) {
  const siblings = (node) =>
    fc.array(
      fill((...parts) => parts.join(''), space, node, space),
      { maxLength: 3 },
    );
  if (!depth) return siblings(leaf).map((parts) => parts.join(''));
  const inner = nodes(depth - 1);
  const node = fc.oneof(
    leaf,
    fill((bound, body) => `<span ${bound}>${body}</span>`, attributes, inner),
    fill((test, body) => `<span x-if="${test}">${body}</span>`, condition, inner),
    fill((test, body) => `<x-if var="${test}">${body}</x-if>`, condition, inner),
    fill(
      (test, one, other) =>
        `<template x-if="${test}">${one}</template> <span x-else>${other}</span>`,
      condition,
      inner,
      inner,
    ),
    fill((body) => `<span x-for="item in list" x-key="item.id">${body}</span>`, inner),
    fill((body) => `<template x-for="item in list" x-key="item.id">${body}</template>`, inner),
    fill((body) => `<template x-for="step in count">${body}</template>`, inner),
    fill((body) => `<x-for var="list" key="item">${body}</x-for>`, inner),
    fill((head, body) => `<x-frame><b slot="head">${head}</b>${body}</x-frame>`, inner, inner),
    fill((body) => `<x-holder>${body}</x-holder>`, inner),
  );
  return siblings(node).map((parts) => parts.join(''));
}

export function randomTemplates(seed, numRuns) {
  return fc.sample(nodes(3), { seed, numRuns });
}

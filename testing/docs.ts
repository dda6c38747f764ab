import fs from 'node:fs';
import path from 'node:path';
import { transformSync } from '@swc/core';
import { REPOSITORY } from './project';

export const readDoc = (file) => fs.readFileSync(path.join(REPOSITORY, file), 'utf8');

/** The text of each code block of a language. */
export function codeBlocks(markdown, language) {
  const blocks = markdown.matchAll(/^( *)```(\w*)\n([^]*?)^\1```/gm);
  return [...blocks]
    .filter((block) => block[2] === language)
    .map(([, indent, , text]) => text.replace(new RegExp(`^${indent}`, 'gm'), ''));
}

/** The first block of a language after a heading. JSON is parsed, and TypeScript gives its exports. */
export function snippet(file, heading, language, modules = {}) {
  const [text] = codeBlocks(readDoc(file).split(`# ${heading}\n`)[1], language);
  if (language === 'json') return JSON.parse(text);
  if (!['ts', 'tsx'].includes(language)) return text;
  const { code } = transformSync(text, {
    jsc: {
      parser: { syntax: 'typescript', tsx: language === 'tsx' },
      transform: { react: { runtime: 'automatic' } },
      target: 'es2022',
    },
    module: { type: 'commonjs' },
  });
  const exports = {};
  new Function('exports', 'require', code)(exports, (name) => modules[name] ?? require(name));
  return exports;
}

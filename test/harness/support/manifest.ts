import { loadJson } from './dom.js';

const { modules } = await loadJson('/custom-elements.json');

export const declarations = modules.flatMap((module) => module.declarations);

export function declarationOf(tag) {
  return declarations.find(({ tagName }) => tagName === tag);
}

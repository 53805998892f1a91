import { readdirSync } from 'node:fs';

/** The path of each page of the manual, from the project's root. */
export const manualPages = [
  'README.md',
  ...readdirSync('docs', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file.replaceAll('\\', '/')}`)
    .sort(),
];

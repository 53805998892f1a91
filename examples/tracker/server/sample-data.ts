import { knownLabels, statuses, type Issue, type User } from '../model.js';

const givenNames = 'Ada Bram Chidi Dara Emil Farah Goran Hana Ines Jun Kofi Lena Mateo Noor Omar';
const familyNames = 'Okafor Lindqvist Tanaka Moreau Silva Novak Haddad Byrne Rao Keller Adeyemi';

const parts = ['Calendar', 'Camera', 'Files', 'Keyboard', 'Mail', 'Music', 'Notes', 'Weather'];
const faults = [
  'crashes',
  'forgets its settings',
  'is slow to open',
  'loses the focus',
  'shows the wrong date',
  'cuts off long names',
  'drains the battery',
];
const occasions = [
  'after an update',
  'in the dark theme',
  'on a small screen',
  'while offline',
  'with a second account',
];

export const users: readonly User[] = familyNames.split(' ').flatMap((family) =>
  givenNames.split(' ').map((given) => ({
    id: `${given}.${family}`.toLowerCase(),
    name: `${given} ${family}`,
  })),
);

/** The same issues on every start. */
export function sampleIssues(count: number): Issue[] {
  let seed = 1;
  const below = (limit: number): number => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  const oneOf = <Item>(items: readonly Item[]): Item => items[below(items.length)] as Item;

  return Array.from({ length: count }, (_, index) => {
    const [part, fault, occasion] = [oneOf(parts), oneOf(faults), oneOf(occasions)];
    const due = new Date(Date.UTC(2027, 0, 1 + below(365)));
    return {
      id: index + 1,
      title: `${part} ${fault} ${occasion}`,
      description: `Open ${part} ${occasion}, and use it for a minute.\n\nIt should work as usual, but it ${fault}.`,
      status: oneOf(statuses),
      reporter: oneOf(users),
      assignee: below(6) > 0 ? oneOf(users) : null,
      labels: [...new Set([oneOf(knownLabels), oneOf(knownLabels)])].slice(below(2)),
      estimate: below(4) > 0 ? 1 + below(16) : null,
      due: below(3) > 0 ? due.toISOString().slice(0, 10) : null,
      attachments: [],
    };
  });
}

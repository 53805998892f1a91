// The data and the rules of the application that the React, Vue, Svelte and Angular examples share.

export interface Details {
  name: string;
  email: string;
  group: string;
  volume: number;
  starred: boolean;
}

export interface Contact extends Details {
  readonly id: number;
}

export const groups = ['Family', 'Friends', 'Work'];

export const blank: Readonly<Details> = {
  name: '',
  email: '',
  group: 'Friends',
  volume: 5,
  starred: false,
};

export const namePattern = /\S/;
export const emailPattern = /^[^\s@]+@[^\s@]+$/;

export const messages = {
  name: 'Enter a name.',
  email: 'Enter an address such as ana@example.com.',
};

const firstNames = ['Amara', 'Bruno', 'Chen', 'Dalia', 'Emil', 'Farah', 'Goran'];
const lastNames = ['Okafor', 'Silva', 'Novak', 'Haddad', 'Lind', 'Tanaka', 'Moreau', 'Rao', 'Diaz'];

let lastId = 0;

export function sampleContacts(): readonly Contact[] {
  return Array.from({ length: 100_000 }, (_, index) => {
    const first = firstNames[index % firstNames.length];
    return {
      id: ++lastId,
      name: `${first} ${lastNames[index % lastNames.length]}`,
      email: `${first.toLowerCase()}${index + 1}@example.com`,
      group: groups[index % groups.length],
      volume: index % 11,
      starred: index % 5 === 2,
    };
  });
}

/** A message for each field that is wrong. */
export function errorsIn({ name, email }: Details): { name?: string; email?: string } {
  return {
    ...(namePattern.test(name) ? {} : { name: messages.name }),
    ...(emailPattern.test(email) ? {} : { email: messages.email }),
  };
}

/** The list with `edited` changed, or else with a new contact at its start. */
export function withSaved(
  contacts: readonly Contact[],
  details: Details,
  edited?: Contact,
): readonly Contact[] {
  if (!edited) return [{ ...details, id: ++lastId }, ...contacts];
  return contacts.map((each) => (each === edited ? { ...details, id: each.id } : each));
}

export function countOf(contacts: readonly Contact[]): string {
  return `${contacts.length.toLocaleString('en')} people`;
}

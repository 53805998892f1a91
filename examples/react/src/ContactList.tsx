import { useState } from 'react';
import { flushSync } from 'react-dom';
import type { RowRange } from 'suru-elements/list-view.js';
import type { Contact } from '../../contacts/contacts';

interface Props {
  contacts: readonly Contact[];
  onOpen: (contact: Contact) => void;
}

export function ContactList({ contacts, onOpen }: Props) {
  const [range, setRange] = useState({ start: 0, end: 0 });

  // React would render after the next paint, which shows an empty list after a long jump.
  function showRange(next: RowRange) {
    queueMicrotask(() => flushSync(() => setRange(next)));
  }

  return (
    <u-list-view
      aria-label="Contacts"
      keyOf="id"
      model={contacts}
      onu-range-changed={(event) => showRange(event.detail)}
      onu-activated={(event) => onOpen(contacts[event.detail.index])}
    >
      {contacts.slice(range.start, range.end).map((contact, at) => (
        <u-listitem key={contact.id} data-index={range.start + at}>
          <u-listitem-layout titleText={contact.name} subtitleText={contact.email}>
            {contact.starred && <u-icon name="starred" aria-label="Starred" />}
            <span>{contact.group}</span>
          </u-listitem-layout>
        </u-listitem>
      ))}
    </u-list-view>
  );
}

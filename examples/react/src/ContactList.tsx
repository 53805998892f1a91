import { ListView } from 'suru-elements/react';
import type { Contact } from '../../contacts/contacts';

interface Props {
  contacts: readonly Contact[];
  onOpen: (contact: Contact) => void;
}

function renderContact(contact: Contact) {
  return (
    <u-listitem>
      <u-listitem-layout titleText={contact.name} subtitleText={contact.email}>
        {contact.starred && <u-icon name="starred" aria-label="Starred" />}
        <span>{contact.group}</span>
      </u-listitem-layout>
    </u-listitem>
  );
}

export function ContactList({ contacts, onOpen }: Props) {
  return (
    <ListView
      aria-label="Contacts"
      keyOf="id"
      model={contacts}
      renderItem={renderContact}
      onu-activated={(event) => onOpen(event.detail.item)}
    />
  );
}

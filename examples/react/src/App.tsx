import { useState } from 'react';
import { Switch } from 'suru-elements/react';
import {
  countOf,
  sampleContacts,
  withSaved,
  type Contact,
  type Details,
} from '../../contacts/contacts';
import { focusList } from '../../contacts/focus-list';
import { ContactForm } from './ContactForm';
import { ContactList } from './ContactList';

export function App() {
  const [contacts, setContacts] = useState(sampleContacts);
  const [edited, setEdited] = useState<Contact>();
  const [isDark, setIsDark] = useState(matchMedia('(prefers-color-scheme: dark)').matches);
  const [isAsking, setIsAsking] = useState(false);

  function stopEditing() {
    if (edited) focusList();
    setEdited(undefined);
  }

  function save(details: Details) {
    setContacts(withSaved(contacts, details, edited));
    stopEditing();
  }

  function answer(result: string | null) {
    setIsAsking(false);
    if (result !== 'delete') return;
    setContacts(contacts.filter((contact) => contact !== edited));
    stopEditing();
  }

  return (
    <u-theme name={isDark ? 'suru-dark' : 'ambiance'} density="auto">
      <u-main-view>
        <u-listitem-layout
          slot="header"
          className="header"
          titleText="Contacts"
          subtitleText={countOf(contacts)}
        >
          <Switch checked={isDark} onChange={(event) => setIsDark(event.currentTarget.checked)}>
            Dark
          </Switch>
        </u-listitem-layout>
        <main>
          <ContactList contacts={contacts} onOpen={setEdited} />
          <u-scroll-view>
            <ContactForm
              key={edited?.id}
              contact={edited}
              onSave={save}
              onCancel={stopEditing}
              onDelete={() => setIsAsking(true)}
            />
          </u-scroll-view>
        </main>
        <u-dialog
          open={isAsking}
          titleText={`Delete ${edited?.name}?`}
          text="This cannot be undone."
          standardButtons="cancel"
          onu-closed={(event) => answer(event.detail.result)}
        >
          <u-button slot="buttons" variant="negative" value="delete">
            Delete
          </u-button>
        </u-dialog>
      </u-main-view>
    </u-theme>
  );
}

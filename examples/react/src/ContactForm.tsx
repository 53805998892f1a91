import { useState, type SubmitEvent } from 'react';
import { CheckBox, ComboBox, Slider, TextField } from 'suru-elements/react';
import { blank, errorsIn, groups, type Contact, type Details } from '../../contacts/contacts';

interface Props {
  contact?: Contact;
  onSave: (details: Details) => void;
  onCancel: () => void;
  onDelete: () => void;
}

export function ContactForm({ contact, onSave, onCancel, onDelete }: Props) {
  const [draft, setDraft] = useState<Details>(contact ?? blank);
  const [showsErrors, setShowsErrors] = useState(false);
  const errors = showsErrors ? errorsIn(draft) : {};

  function change(changes: Partial<Details>) {
    setDraft((current) => ({ ...current, ...changes }));
  }

  // The state refuses a digit, so the field does too.
  function rename(name: string) {
    if (!/\d/.test(name)) change({ name });
  }

  function submit(event: SubmitEvent) {
    event.preventDefault();
    const isValid = Object.keys(errorsIn(draft)).length === 0;
    setShowsErrors(!isValid);
    if (!isValid) return;
    onSave(draft);
    setDraft(blank);
  }

  return (
    <form noValidate onSubmit={submit}>
      <h2>{draft.name || 'New contact'}</h2>
      <label>
        Name
        <TextField
          name="name"
          required
          errorText={errors.name}
          value={draft.name}
          onInput={(event) => rename(event.currentTarget.value)}
        />
      </label>
      <label>
        Email
        <TextField
          name="email"
          type="email"
          required
          errorText={errors.email}
          value={draft.email}
          onInput={(event) => change({ email: event.currentTarget.value })}
        />
      </label>
      <label>
        Group
        <ComboBox
          name="group"
          value={draft.group}
          onInput={(event) => change({ group: event.currentTarget.value })}
        >
          {groups.map((group) => (
            <u-option key={group}>{group}</u-option>
          ))}
        </ComboBox>
      </label>
      <label>
        Ring volume: {draft.volume}
        <Slider
          name="volume"
          max={10}
          value={draft.volume}
          onInput={(event) => change({ volume: event.currentTarget.value })}
        />
      </label>
      <CheckBox
        name="starred"
        checked={draft.starred}
        onChange={(event) => change({ starred: event.currentTarget.checked })}
      >
        Starred
      </CheckBox>
      <div className="buttons">
        {contact && (
          <u-button variant="negative" onClick={onDelete}>
            Delete
          </u-button>
        )}
        {contact && <u-button onClick={onCancel}>Cancel</u-button>}
        <u-button type="submit" variant="positive">
          Save
        </u-button>
      </div>
    </form>
  );
}

import { useRef, useState, type ReactNode, type SubmitEvent } from 'react';
import type { Banner, DataSource, OptionItem } from 'suru-elements';
import { forgetSavedState, setFormErrors, showValidity } from 'suru-elements/helpers.js';
import {
  ComboBox,
  DateField,
  FileField,
  NumberField,
  TextArea,
  TextField,
} from 'suru-elements/react';
import { showToast } from 'suru-elements/toast.js';
import { knownLabels, largestAttachment, statuses, type Issue, type User } from '../../model.js';
import { api, ApiError, messageOf } from '../api.js';
import { useLeavingGuard } from '../use-leaving-guard.js';
import { useWorkspace } from '../workspace-context.js';

const optionFor = ({ id, name }: User): OptionItem => ({ value: id, text: name });

const people: DataSource<OptionItem> = async (request) => {
  const { items, count } = await api.users(request);
  return { items: items.map(optionFor), count };
};

/** On a phone, a message at the end of the form may be out of view. */
function reveal(banner: Banner | null): void {
  void banner?.updateComplete.then(() => banner.scrollIntoView({ block: 'center' }));
}

interface Values {
  readonly title: string;
  readonly description: string;
  readonly status: string;
  readonly assignees: readonly OptionItem[];
  readonly labels: string[];
  readonly estimate: string;
  readonly due: string;
  readonly kept: Issue['attachments'];
  readonly files: readonly File[];
}

function valuesOf(issue?: Issue): Values {
  return {
    title: issue?.title ?? '',
    description: issue?.description ?? '',
    status: issue?.status ?? 'Open',
    assignees: issue?.assignee ? [optionFor(issue.assignee)] : [],
    labels: issue?.labels ?? [],
    estimate: String(issue?.estimate ?? ''),
    due: issue?.due ?? '',
    kept: issue?.attachments ?? [],
    files: [],
  };
}

interface IssueFormProps {
  readonly issue?: Issue;
  readonly send: (form: FormData) => Promise<Issue>;
  readonly onSaved: (issue: Issue) => void;
}

export function IssueForm({ issue, send, onSaved }: IssueFormProps): ReactNode {
  const { user, goUp, refresh } = useWorkspace();
  const form = useRef<HTMLFormElement>(null);
  const [values, setValues] = useState(() => valuesOf(issue));
  const saved = useRef(values);
  const [isSending, setIsSending] = useState(false);
  const [failure, setFailure] = useState('');
  const set = (changes: Partial<Values>): void => setValues((old) => ({ ...old, ...changes }));

  const draftKey = `${user.id}/draft/${issue?.id ?? 'new'}/`;
  const hasChanges = (): boolean => JSON.stringify(values) !== JSON.stringify(saved.current);
  useLeavingGuard(form, hasChanges, () => forgetSavedState(draftKey));

  async function onSubmit(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    const { currentTarget } = event;
    event.preventDefault();
    if (isSending || !showValidity(currentTarget)) return;
    setIsSending(true);
    setFailure('');
    try {
      const answer = await send(new FormData(currentTarget));
      saved.current = values;
      forgetSavedState(draftKey);
      refresh();
      // The user may have gone elsewhere while it was being sent.
      if (currentTarget.isConnected) onSaved(answer);
      void showToast(`Issue ${answer.id} was saved`, { variant: 'positive' });
    } catch (error) {
      const errors = error instanceof ApiError ? error.errors : undefined;
      const unplaced = Object.values(setFormErrors(currentTarget, errors));
      setFailure(errors ? unplaced.join(' ') : messageOf(error));
    } finally {
      setIsSending(false);
    }
  }

  return (
    <form ref={form} noValidate onSubmit={(event) => void onSubmit(event)}>
      <u-form-layout>
        <TextField
          name="title"
          labelText="Title"
          required
          saveState={`${draftKey}title`}
          value={values.title}
          onInput={({ currentTarget }) => set({ title: currentTarget.value })}
          data-wide
        />
        <TextArea
          name="description"
          labelText="Description"
          rows={5}
          saveState={`${draftKey}description`}
          value={values.description}
          onInput={({ currentTarget }) => set({ description: currentTarget.value })}
          data-wide
        />
        <ComboBox
          name="status"
          labelText="Status"
          model={statuses}
          value={values.status}
          onChange={({ currentTarget }) => set({ status: currentTarget.value })}
        />
        <ComboBox
          name="assignee"
          labelText="Assignee"
          placeholder="Search for a person"
          filterable
          hasClearButton
          maximumVisibleItems={6}
          dataSource={people}
          selectedItems={values.assignees}
          onChange={({ currentTarget }) => set({ assignees: currentTarget.selectedItems })}
        />
        <NumberField
          name="estimate"
          labelText="Estimate"
          unit="hour"
          min={0}
          max={200}
          value={values.estimate}
          onInput={({ currentTarget }) => set({ estimate: currentTarget.value })}
        />
        <DateField
          name="due"
          labelText="Due"
          value={values.due}
          onInput={({ currentTarget }) => set({ due: currentTarget.value })}
        />
        <ComboBox
          name="labels"
          labelText="Labels"
          helpText="Choose some, or type your own."
          multiple
          allowCustomValue
          model={knownLabels}
          values={values.labels}
          onChange={({ currentTarget }) => set({ labels: currentTarget.values })}
          data-wide
        />
        <FileField
          name="files"
          labelText="Attachments"
          helpText="Up to 2 MB each"
          multiple
          maximumSize={largestAttachment}
          files={values.files}
          onChange={({ currentTarget }) => set({ files: currentTarget.files })}
          data-wide
        />
        {values.kept.length > 0 && (
          <div className="row" role="group" aria-label="Attached already" data-wide>
            {values.kept.map(({ id, name }) => (
              <u-chip
                key={id}
                text={name}
                iconName="mail-attachment"
                removable
                onu-remove-requested={(event) => {
                  event.preventDefault();
                  set({ kept: values.kept.filter((each) => each.id !== id) });
                }}
              >
                <input type="hidden" name="kept" value={id} />
              </u-chip>
            ))}
          </div>
        )}
        {failure && (
          <u-banner
            ref={reveal}
            variant="negative"
            titleText="Not saved"
            text={failure}
            data-wide
          />
        )}
        <u-button slot="buttons" onClick={goUp}>
          Cancel
        </u-button>
        <u-button slot="buttons" type="submit" variant="primary" loading={isSending}>
          Save
        </u-button>
      </u-form-layout>
    </form>
  );
}

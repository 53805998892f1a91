import { useState, type ReactNode, type SubmitEvent } from 'react';
import { showValidity } from 'suru-elements/helpers.js';
import type { User } from '../../model.js';
import { api, messageOf } from '../api.js';
import { Header } from '../header.js';

interface SignInProps {
  readonly onSignedIn: (user: User) => void;
}

function focus(field: HTMLElement | null): void {
  field?.focus();
}

export function SignIn(props: SignInProps): ReactNode {
  return (
    <u-main-view>
      <u-page role="main" contentWidth={48}>
        <Header title="Sign in" />
        <u-card titleText="Tracker" subtitleText="Try ada.okafor, with the password suru.">
          <SignInForm {...props} />
        </u-card>
      </u-page>
    </u-main-view>
  );
}

export function SignInForm({ onSignedIn }: SignInProps): ReactNode {
  const [isSending, setIsSending] = useState(false);
  const [failure, setFailure] = useState('');

  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (!showValidity(event.currentTarget)) return;
    setIsSending(true);
    setFailure('');
    api
      .signIn(new FormData(event.currentTarget))
      .then(onSignedIn, (error: unknown) => setFailure(messageOf(error)))
      .finally(() => setIsSending(false));
  }

  return (
    <form noValidate onSubmit={onSubmit}>
      <u-form-layout columns={1}>
        {failure && <u-banner variant="negative" text={failure} />}
        {/* Password managers see only inputs of the page's own. */}
        <u-text-field ref={focus} name="user" labelText="User name" required>
          <input slot="input" autoComplete="username" autoCapitalize="none" />
        </u-text-field>
        <u-text-field name="password" type="password" labelText="Password" required>
          <input slot="input" type="password" autoComplete="current-password" />
        </u-text-field>
        <u-button slot="buttons" type="submit" variant="primary" loading={isSending}>
          Sign in
        </u-button>
      </u-form-layout>
    </form>
  );
}

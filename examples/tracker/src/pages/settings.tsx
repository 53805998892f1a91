import type { ReactNode } from 'react';
import { ColorField, RadioGroup } from 'suru-elements/react';
import { showToast } from 'suru-elements/toast.js';
import { api, messageOf } from '../api.js';
import type { Appearance } from '../appearance.js';
import { Header } from '../header.js';
import { useWorkspace } from '../workspace-context.js';

interface SettingsProps {
  readonly appearance: Appearance;
  readonly onAppearanceChanged: (appearance: Appearance) => void;
  readonly onSignedOut: () => void;
}

export function Settings({
  appearance,
  onAppearanceChanged,
  onSignedOut,
}: SettingsProps): ReactNode {
  const { user } = useWorkspace();

  async function signOut(): Promise<void> {
    try {
      await api.signOut();
      onSignedOut();
    } catch (error) {
      void showToast(messageOf(error), { variant: 'negative' });
    }
  }

  return (
    <>
      <Header title="Settings" />
      <u-form-layout columns={1}>
        <u-card titleText="Appearance">
          <u-form-layout columns={1}>
            <RadioGroup
              labelText="Theme"
              value={appearance.theme}
              onChange={({ currentTarget }) =>
                onAppearanceChanged({ ...appearance, theme: currentTarget.value })
              }
            >
              <u-radio value="auto">As the system is</u-radio>
              <u-radio value="ambiance">Light</u-radio>
              <u-radio value="suru-dark">Dark</u-radio>
            </RadioGroup>
            <ColorField
              labelText="Accent colour"
              value={appearance.accent}
              onChange={({ currentTarget }) =>
                onAppearanceChanged({ ...appearance, accent: currentTarget.value })
              }
            />
          </u-form-layout>
        </u-card>
        <u-card titleText="Account" subtitleText={user.name}>
          Signing out removes your drafts from this browser.
          <u-button slot="actions" iconName="application-exit" onClick={() => void signOut()}>
            Sign out
          </u-button>
        </u-card>
      </u-form-layout>
    </>
  );
}

import { useEffect, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { forgetSavedState } from 'suru-elements/helpers.js';
import type { User } from '../model.js';
import { api, apiEvents } from './api.js';
import { useAppearance } from './appearance.js';
import { Settings } from './pages/settings.js';
import { SignIn, SignInForm } from './pages/sign-in.js';
import { Workspace } from './workspace.js';

/** Signing in leaves the address alone, so a deep link opens as soon as there is a user. */
export function App(): ReactNode {
  const [appearance, setAppearance] = useAppearance();
  const [user, setUser] = useState<User | null>();
  const [hasExpired, setHasExpired] = useState(false);

  useEffect(() => {
    const onExpired = (): void => setHasExpired(true);
    api.user().then(setUser, () => setUser(null));
    apiEvents.addEventListener('expired', onExpired);
    return () => apiEvents.removeEventListener('expired', onExpired);
  }, []);

  function onSignedIn(signedIn: User): void {
    setUser(signedIn);
    setHasExpired(false);
  }

  function onSignedOut({ id }: User): void {
    // The pages go first, so that they neither save anything more nor set the address.
    flushSync(() => setUser(null));
    forgetSavedState(`${id}/`);
    history.replaceState(history.state, '', '/');
  }

  return (
    <u-theme name={appearance.theme} accent={appearance.accent} density="auto">
      {user === null && <SignIn onSignedIn={onSignedIn} />}
      {user && (
        <Workspace
          key={user.id}
          user={user}
          settings={
            <Settings
              appearance={appearance}
              onAppearanceChanged={setAppearance}
              onSignedOut={() => onSignedOut(user)}
            />
          }
        />
      )}
      {/* The pages stay under this, with whatever the user was writing. */}
      <u-dialog titleText="Sign in again" open={hasExpired} onu-closed={() => setHasExpired(false)}>
        {hasExpired && <SignInForm onSignedIn={onSignedIn} />}
      </u-dialog>
    </u-theme>
  );
}

/* exported historyEntry */

/**
 * Gives something that covers the page an entry in the browser's history, so that Back closes it
 * and Forward opens it again. `show` is given what the user has come to, or null.
 *
 * Call the function that this returns with what is open, or with null once it has closed.
 */
function historyEntry(name, show) {
  const stored = () => history.state?.[name] ?? null;
  const stateWith = (value) => ({ ...history.state, [name]: value });
  let isGoingBack = false;
  let wanted = null;

  function sync() {
    if (isGoingBack || wanted === stored()) return;
    if (wanted === null) {
      isGoingBack = true;
      history.back();
    } else if (stored() === null) {
      history.pushState(stateWith(wanted), '');
    } else {
      history.replaceState(stateWith(wanted), '');
    }
  }

  // Nothing is open after a reload.
  if (stored() !== null) history.replaceState(stateWith(null), '');

  addEventListener('popstate', () => {
    if (isGoingBack) {
      isGoingBack = false;
      sync();
    } else if (wanted !== stored()) {
      wanted = stored();
      show(wanted);
    }
  });

  return (value) => {
    wanted = value;
    sync();
  };
}

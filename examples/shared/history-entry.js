/* exported historyEntry */

/**
 * Keeps something that covers the page in a parameter of the address, so that Back closes it, and
 * Forward or a reload opens it again. `show` is given the parameter's value, or null.
 *
 * Call the function that this returns with what is open, or with null once it has closed.
 */
function historyEntry(name, show) {
  const inAddress = () => new URLSearchParams(location.search).get(name);
  let wanted = inAddress();
  let isGoingBack = false;

  function wantedAddress() {
    const address = new URL(location.href);
    if (wanted === null) address.searchParams.delete(name);
    else address.searchParams.set(name, wanted);
    return address;
  }

  function sync() {
    if (isGoingBack || wanted === inAddress()) return;
    if (inAddress() === null) {
      history.pushState({ ...history.state, openedHere: name }, '', wantedAddress());
    } else if (wanted === null && history.state?.openedHere === name) {
      isGoingBack = true;
      history.back();
    } else {
      // After a link straight to it, Back would leave the page.
      history.replaceState(history.state, '', wantedAddress());
    }
  }

  addEventListener('popstate', () => {
    if (isGoingBack) {
      isGoingBack = false;
      sync();
    } else if (wanted !== inAddress()) {
      wanted = inAddress();
      show(wanted);
    }
  });
  if (wanted !== null) queueMicrotask(() => show(wanted));

  return (value) => {
    wanted = value;
    sync();
  };
}

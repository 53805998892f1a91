// What the camera calls inside the page.

/** Waits until nothing is loading, updating or moving. */
async function untilStill() {
  const under = (root) =>
    [...root.querySelectorAll('*')].flatMap((node) => [
      node,
      ...(node.shadowRoot ? under(node.shadowRoot) : []),
    ]);
  const isBusy = (node) =>
    node.isUpdatePending ||
    node.moving ||
    (node.loading === true && node.localName !== 'u-button') ||
    node.status === 'loading' ||
    node.getAnimations().some(({ playState }) => playState === 'running');
  const deadline = performance.now() + 10_000;
  for (let stillFrames = 0; stillFrames < 3; stillFrames++) {
    await new Promise(requestAnimationFrame);
    await Promise.all([
      document.fonts.ready,
      ...under(document).map((node) => node.updateComplete),
    ]);
    for (const animation of under(document).flatMap((node) =>
      node.getAnimations({ subtree: true }),
    )) {
      // One that has no end is held at a point where it shows.
      if (animation.effect.getTiming().iterations !== Infinity) continue;
      animation.pause();
      animation.currentTime = 500;
    }
    const busy = under(document).find(isBusy);
    if (busy) stillFrames = 0;
    if (performance.now() > deadline) throw new Error(`<${busy?.localName}> never came to rest.`);
  }
}

/** The caption takes the focus, so that Tab goes on to the element. */
function show(caption, markup, theme) {
  document.documentElement.dataset.uTheme = theme;
  document.getElementById('stage').innerHTML = markup;
  Object.assign(document.getElementById('caption'), { textContent: caption }).focus();
}

globalThis.stage = { show, untilStill };

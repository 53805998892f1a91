// What the check calls in the page.

async function settle() {
  await Promise.all([...document.querySelectorAll('*')].map((element) => element.updateComplete));
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
}

window.mark = async (words) => {
  await settle();
  document.ariaNotify(words);
};

// Orca would move on by itself if the element with the focus or the caret were removed.
window.leave = () => {
  for (const overlay of document.querySelectorAll('[open]')) overlay.close();
  getSelection().removeAllRanges();
  document.querySelector('#start').focus();
};

window.show = async (markup, setUp) => {
  document.querySelector('#scene').innerHTML = markup;
  setUp();
  await settle();
};

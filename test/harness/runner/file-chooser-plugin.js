/** Clicks at a point, and answers the file chooser with files of the project, or cancels it. */
export function fileChooserPlugin() {
  return {
    name: 'file-chooser',
    async executeCommand({ command, payload, session }) {
      if (command !== 'choose-files') return undefined;
      const { files, at } = payload;
      const page = session.browser.getPage(session.id);
      const opening = page.waitForFileChooser();
      // A round trip, so that the browser knows to hold the chooser before the click.
      await page.evaluate(() => undefined);
      await page.mouse.click(...at);
      const chooser = await opening;
      await (files.length > 0 ? chooser.accept(files) : chooser.cancel());
      return { multiple: chooser.isMultiple() };
    },
  };
}

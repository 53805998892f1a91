/** Clicks at a point, and answers the file chooser with files of the project, or cancels it. */
export function fileChooserPlugin() {
  return {
    name: 'file-chooser',
    async executeCommand({ command, payload, session }) {
      if (command !== 'choose-files') return undefined;
      const { files, at } = payload;
      const page = session.browser.getPage(session.id);
      const [chooser] = await Promise.all([page.waitForFileChooser(), page.mouse.click(...at)]);
      await (files.length > 0 ? chooser.accept(files) : chooser.cancel());
      return { multiple: chooser.isMultiple() };
    },
  };
}

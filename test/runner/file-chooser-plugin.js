/** Clicks the page's button, and answers the file chooser with files of the project, or cancels it. */
export function fileChooserPlugin() {
  return {
    name: 'file-chooser',
    async executeCommand({ command, payload, session }) {
      if (command !== 'choose-files') return undefined;
      const page = session.browser.getPage(session.id);
      const [chooser] = await Promise.all([page.waitForFileChooser(), page.click('button')]);
      await (payload.length > 0 ? chooser.accept(payload) : chooser.cancel());
      return { multiple: chooser.isMultiple() };
    },
  };
}

import { matchIn, type Agent } from './agent.js';

/** Asks the view in place of the browser's pickers for a colour or files. */
export function askForPickers(agent: Agent): void {
  const { page } = agent;

  function announceChange(input: HTMLInputElement): void {
    input.dispatchEvent(new page.Event('input', { bubbles: true, composed: true }));
    input.dispatchEvent(new page.Event('change', { bubbles: true }));
  }

  function pickColor(input: HTMLInputElement): void {
    agent.ask({ type: 'color', color: input.value }, (answer) => {
      const color = answer?.[0];
      if (typeof color !== 'string' || color === input.value) return;
      input.value = color;
      announceChange(input);
    });
  }

  function pickFiles(input: HTMLInputElement): void {
    const { accept: acceptedTypes, multiple } = input;
    const defaultFileName = input.files?.[0]?.name ?? '';
    agent.ask({ type: 'file', acceptedTypes, multiple, defaultFileName }, (answer) => {
      const files = [answer?.[0] ?? []].flat().slice(0, multiple ? undefined : 1) as File[];
      if (files.length === 0) {
        input.dispatchEvent(new page.Event('cancel', { bubbles: true }));
        return;
      }
      const transfer = new page.DataTransfer();
      for (const file of files) transfer.items.add(file);
      input.files = transfer.files;
      announceChange(input);
    });
  }

  agent.onDefault('click', (event) => {
    const selector = 'input:is([type=color], [type=file]):not([webkitdirectory])';
    const input = matchIn(event, selector) as HTMLInputElement | undefined;
    if (!input || !agent.gestures.isRecent) return;
    event.preventDefault();
    (input.type === 'color' ? pickColor : pickFiles)(input);
  });
}

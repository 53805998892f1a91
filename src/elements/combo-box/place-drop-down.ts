import { warn } from '../../core/warn.js';

/** Puts a list below its box, or above. The code for that loads when the first list opens. */
export async function placeDropDown(
  host: HTMLElement & { open: boolean },
  surface: HTMLElement,
  frame: HTMLElement,
  signal: AbortSignal,
): Promise<void> {
  surface.style.minWidth = `${frame.offsetWidth}px`;
  const close = (): void => void (host.open = false);
  try {
    const { keepAnchored } = await import('../../controllers/overlay/anchoring.js');
    const anchoring = { anchor: frame, placement: 'bottom-start', gap: 0.5, margin: 0.5 } as const;
    if (!signal.aborted) await keepAnchored(surface, anchoring, signal, close);
  } catch (error) {
    warn(host, `the list did not load: ${String(error)}`);
    close();
  }
}

import { keyword } from '../../core/property-types.js';
import { quote, warn } from '../../core/warn.js';
import { blank } from './addresses.js';
import type { Capability, EditAction, EngineView } from './engine.js';

/** What `triggerWebAction()` can do. */
export type WebAction =
  | 'back'
  | 'forward'
  | 'reload'
  | 'stop'
  | 'exit-full-screen'
  | 'print'
  | 'inspect-element'
  | EditAction;

/** The web view, as far as its actions use it. */
interface ActingView extends Element {
  readonly url: string;
  readonly loading: boolean;
  readonly fullScreen: boolean;
  readonly canGoBack: boolean;
  readonly canGoForward: boolean;
  can(capability: Capability): boolean;
  goBackOrForward(offset: number): void;
  reload(): void;
  stop(): void;
}

interface Action {
  readonly isPossible: (view: ActingView) => boolean;
  /** Gives false if it turned out that there was nothing to do. */
  readonly run: (view: ActingView, engineView?: EngineView) => unknown;
}

function editing(action: EditAction): Action {
  return {
    isPossible: (view) => view.can('edit'),
    run: (_, engineView) => engineView?.edit?.(action),
  };
}

const actions: Record<WebAction, Action> = {
  back: { isPossible: (view) => view.canGoBack, run: (view) => view.goBackOrForward(-1) },
  forward: { isPossible: (view) => view.canGoForward, run: (view) => view.goBackOrForward(1) },
  reload: { isPossible: (view) => view.url !== blank, run: (view) => view.reload() },
  stop: { isPossible: (view) => view.loading && view.can('stop'), run: (view) => view.stop() },
  'exit-full-screen': {
    isPossible: (view) => view.fullScreen,
    run: (view) => view.ownerDocument.exitFullscreen(),
  },
  print: { isPossible: (view) => view.can('print'), run: (_, engineView) => engineView?.print?.() },
  'inspect-element': {
    isPossible: (view) => view.can('inspect') && view.url !== blank,
    run: (_, engineView) => engineView?.inspect?.(),
  },
  cut: editing('cut'),
  copy: editing('copy'),
  paste: editing('paste'),
  undo: editing('undo'),
  redo: editing('redo'),
  'select-all': editing('select-all'),
  unselect: editing('unselect'),
  'toggle-bold': editing('toggle-bold'),
  'toggle-italic': editing('toggle-italic'),
  'toggle-underline': editing('toggle-underline'),
};

const actionType = keyword(Object.keys(actions) as WebAction[]);

/** Gives whether the action was carried out. */
export async function triggerWebAction(
  given: unknown,
  view: ActingView,
  engineView: EngineView | undefined,
): Promise<boolean> {
  const name = actionType.parse(given);
  if (!name) {
    warn(view, `triggerWebAction() cannot take ${quote(given)}. Use ${actionType.allowed}.`);
    return false;
  }
  const { isPossible, run } = actions[name];
  try {
    return isPossible(view) && (await run(view, engineView)) !== false;
  } catch (error) {
    // The browser may keep the clipboard from the application.
    warn(view, `triggerWebAction() could not ${name}: ${(error as Error).message}`);
    return false;
  }
}

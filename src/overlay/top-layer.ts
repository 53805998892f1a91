export type TopLayerMode = 'modal' | 'popover' | 'none';

/** Puts a `popover` element into the top layer or takes it out. Only a `<dialog>` can be modal. */
export function setTopLayerMode(
  surface: HTMLElement,
  mode: TopLayerMode,
  source?: HTMLElement,
): void {
  const dialog = surface as HTMLDialogElement;
  if (mode !== 'popover' && surface.matches(':popover-open')) surface.hidePopover();
  // A modal dialog that was moved is still open, but no longer modal.
  if (dialog.open && !(mode === 'modal' && dialog.matches(':modal'))) dialog.close();

  if (mode === 'modal' && !dialog.open) dialog.showModal();
  // The source puts the surface after it in the tab order.
  if (mode === 'popover' && !surface.matches(':popover-open')) surface.showPopover({ source });
}

export function transitionsOf(surface: HTMLElement): Animation[] {
  return [surface, ...surface.children]
    .flatMap((element) => element.getAnimations())
    .filter((animation) => 'transitionProperty' in animation);
}

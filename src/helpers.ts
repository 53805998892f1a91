// What users build their own elements with. Importing this registers nothing.
export { css, html, nothing, svg } from 'lit';
export { addRecognizer } from './gestures/arbiter.js';
export type { Bid, Drag, PressResponse, Recognizer } from './gestures/recognizer.js';
export type { TriggeredDetail } from './actions/command-element.js';
export type { CloseReason } from './overlay/stack.js';
export type { Anchor, Placement } from './overlay/anchoring.js';
export type { Clock } from './dom/motion.js';
export {
  ScrollPhysicsController,
  type ScrollPhysicsOptions,
} from './scroll/scroll-physics-controller.js';
export type { AxisState } from './scroll/registry.js';
export type {
  BoundsBehavior,
  FlickableDirection,
  Rebound,
  ScrollSettings,
} from './scroll/settings.js';
export { ValueSetController } from './theming/value-set-controller.js';
export { setFormErrors, showValidity, type FormErrors } from './forms/form-errors.js';
export { openFolder, type OpenedFolder, type OpenFolderOptions } from './files/open-folder.js';
export { openFiles, type OpenFilesOptions } from './files/open-files.js';
export { saveFile, type FileContent, type SaveFileOptions } from './files/save-file.js';
export { forgetSavedState } from './saving/forget-saved-state.js';
export { defineStyles, type NamedStyles } from './theming/named-styles/define-styles.js';
export type { Style, StyleInput } from './core/style.js';
export { defineTheme, themeCss, type DefinedTheme } from './theming/define-theme.js';
export type { ThemeColors, ThemeDefinition } from './theming/definition.js';
export { units } from './dom/units.js';
export { version } from './core/version.js';
export { registerTranslation, type Translation } from './i18n/words.js';
export { stateStyles } from './styles/state-styles.js';
export { colors, type ColorName, type HexColor } from './tokens/colors.js';
export { durations, type DurationName } from './tokens/motion.js';
export type { TokenName } from './tokens/names.js';
export {
  paletteValues,
  type Contrast,
  type PaletteValue,
  type ThemeName,
} from './tokens/palettes.js';
export type { PairContrast } from './tokens/readability.js';
export { paletteColor } from './tokens/resolve-color.js';
export type { TextSize } from './tokens/sizes.js';
export { valueSets, type ElementState, type ValueSet } from './tokens/value-sets.js';
export type { PropertyChanges, State, Transition } from './states/definitions.js';
export {
  StatesController,
  type StatesOptions,
  type TransitionDetail,
} from './states/states-controller.js';

// What users build their own elements with. Importing this registers nothing.
export { css, html, nothing, svg } from 'lit';
export { addRecognizer } from './controllers/gestures/arbiter.js';
export type { Bid, Drag, PressResponse, Recognizer } from './controllers/gestures/recognizer.js';
export type { TriggeredDetail } from './controllers/actions/command-element.js';
export type { CloseReason } from './controllers/overlay/stack.js';
export type { Anchor, Placement } from './controllers/overlay/placement.js';
export type { Clock } from './controllers/scroll/clock.js';
export {
  ScrollPhysicsController,
  type AxisState,
  type ScrollPhysicsOptions,
} from './controllers/scroll/scroll-physics-controller.js';
export type {
  BoundsBehavior,
  FlickableDirection,
  Rebound,
  ScrollSettings,
} from './controllers/scroll/settings.js';
export { ValueSetController } from './controllers/value-set-controller.js';
export { openFiles, type OpenFilesOptions } from './core/files/open-files.js';
export { saveFile, type FileContent, type SaveFileOptions } from './core/files/save-file.js';
export { defineStyles, type NamedStyles } from './core/styling/define-styles.js';
export type { Style, StyleInput } from './core/styling/style.js';
export { defineTheme, type DefinedTheme } from './core/theming/define-theme.js';
export type { ThemeColors, ThemeDefinition } from './core/theming/definition.js';
export { themeCss } from './core/theming/theme-css.js';
export { units } from './core/units.js';
export { version } from './core/version.js';
export { registerTranslation, type Translation } from './core/words.js';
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
export type { PropertyChanges, State, Transition } from './controllers/states/definitions.js';
export {
  StatesController,
  type StatesOptions,
  type TransitionDetail,
} from './controllers/states/states-controller.js';

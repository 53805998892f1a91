// Which images each control takes, under the names of Qt's Imagine style, and how they fit it.

import { dp, gu } from '../../styles/shared.styles.js';
import type { FileName } from './file-names.js';
import { blockPadding, minSize, ownSize, padding, paletteFor, textColor } from './image-css.js';
import type { SkinImage } from './skin-image.js';

/** One image of a control at a time: its background, say, or its handle. */
export interface Layer {
  /** The names that its files may start with. The first that the skin has is used. */
  readonly subjects: readonly string[];
  /** The node that it fills, if not the style's visuals. */
  readonly box?: string;
  /** CSS for all states, from the image that has none. */
  readonly fit?: (image: SkinImage) => string;
  /** CSS for as long as an image shows, which is while the selector `on` matches. */
  readonly show?: (on: string, image: SkinImage) => string;
  /** CSS that restores this part's default look when only other layers have images. */
  readonly fallback?: string;
  /** The control keeps its own look while no image matches, so any images will do. */
  readonly allowsGaps?: boolean;
}

type States = Readonly<Record<string, string>>;

export interface SkinControl {
  /** The node that states are tested on. Each layer is in it, or in its next sibling. */
  readonly anchor: string;
  /** A selector for the anchor in each state, with those that matter most first. */
  readonly states: States;
  /** States of which one always holds. An image for each stands in for the image with none. */
  readonly alternatives?: readonly string[];
  /** States that hold as a rule. An image for them stands in for the image with none. */
  readonly usualStates?: readonly string[];
  readonly layers: readonly Layer[];
  /** CSS that holds with any images or none. */
  readonly css?: string;
}

const units = (count: number): string => gu(count).cssText;
const painted = (selector: string, background: string): string =>
  `${selector}{background:${background}!important}`;
const hostIs = (selector: string): string => `:host(${selector}) *`;
const has = (image: SkinImage, ...states: string[]): boolean =>
  states.some((state) => image.states.includes(state));

const disabled = hostIs(':disabled');
const pressed = hostIs(':active');
const focused = ':has(:focus-visible)';
const lastStates = { mirrored: ':dir(rtl)', hovered: hostIs(':hover') };

const withPadding = (on: string, image: SkinImage): string => `${on}{${padding(image)}}`;
const panelPalette = (image: SkinImage): string =>
  paletteFor(image, '.surface', '[part~=panel]', 'overlay-text');
const pagePalette = (image: SkinImage): string =>
  paletteFor(image, ':host', ':host>*', 'background-text');
const withTextColor = (on: string, image: SkinImage): string => `${on}{${textColor(image)}}`;
const withPaddingAndColor = (on: string, image: SkinImage): string =>
  `${on}{${padding(image)}${textColor(image)}}`;

const button: SkinControl = {
  anchor: '[part=control]',
  states: {
    disabled: ':disabled,[aria-disabled]',
    pressed: ':active',
    checked: '[aria-pressed=true]',
    checkable: '[aria-pressed]',
    focused: ':focus-visible',
    highlighted: '.positive',
    negative: '.negative',
    flat: '.flat',
    ...lastStates,
  },
  layers: [
    {
      subjects: ['button-background'],
      fit: (image) =>
        `[part=control]{min-height:${minSize(image, 'y', units(4))}}` +
        `.usual-width{width:${minSize(image, 'x', units(10))}}`,
      show: withPaddingAndColor,
    },
  ],
  css: '[part=label],[part=icon],::slotted([slot=icon]){opacity:1}',
};

const toggleStates = {
  disabled,
  pressed,
  checked: ':has(:checked):not(:has([type=checkbox]:indeterminate))',
  'partially-checked': ':has([type=checkbox]:indeterminate)',
  focused,
  ...lastStates,
};

const invalidRing = `input[aria-invalid]{box-shadow:0 0 0 ${dp(2).cssText} var(--u-negative)!important}`;
const marked = ':is(:checked,[type=checkbox]:indeterminate)+svg';

const sized = (image: SkinImage, width: number, height = width): string =>
  `width:${ownSize(image, 'x', units(width))};height:${ownSize(image, 'y', units(height))};`;

function tickBox(subject: string): SkinControl {
  const indicator: Layer = {
    subjects: [subject],
    fit: (image) => `input{${sized(image, 2)}}svg{inset:0;margin:auto}`,
    // An image that does not show the value needs the control's own mark over it.
    show: (on, image) =>
      `${on} ${marked}{${textColor(image)}opacity:${has(image, 'checked', 'partially-checked') ? 0 : 1}}`,
  };
  return { anchor: '.box', states: toggleStates, layers: [indicator], css: invalidRing };
}

const toggleSwitch: SkinControl = {
  anchor: '.box',
  states: toggleStates,
  layers: [
    {
      subjects: ['switch-indicator'],
      fit: (image) => `input{${sized(image, 5, 2.5)}}`,
      fallback: painted('input', 'var(--u-base)') + painted('input:checked', 'var(--u-positive)'),
    },
    {
      subjects: ['switch-handle'],
      box: '[part=thumb]',
      fit: (image) =>
        `[part=thumb]{${sized(image, 2.5)}--_thumb:${ownSize(image, 'x', units(2.5))};` +
        'background:none;box-shadow:none}',
    },
  ],
  css:
    invalidRing +
    '[part=thumb]{opacity:1!important;inset-block:0;margin-block:auto;' +
    `inset-inline-start:calc(var(--_thumb-at,0)*(100% - var(--_thumb,${units(2.5)})))}`,
};

const defaultTrack = painted('[part=track]', 'var(--u-base)');
const defaultFill = painted('[part=fill]', 'var(--u-activity)');

const slider: SkinControl = {
  anchor: '[part=track]',
  alternatives: ['horizontal'],
  states: {
    horizontal: '*',
    disabled,
    pressed: ':is(:active,.touched)+*',
    focused: ':focus-visible+*',
    ...lastStates,
  },
  layers: [
    {
      subjects: ['slider-background'],
      box: '[part=track]',
      fit: (image) => `[part=track]{height:${ownSize(image, 'y', '0px')}}`,
      fallback: defaultTrack,
    },
    {
      subjects: ['slider-progress'],
      box: '[part=fill]',
      // It ends under the middle of the handle.
      fit: (image) =>
        `[part=fill]{height:${ownSize(image, 'y', '0px')}}` +
        '[part=fill]>.skin{inset-inline-end:calc(var(--_thumb)/-2)}',
      fallback: defaultFill,
    },
    {
      subjects: ['slider-handle'],
      box: '[part=thumb]',
      fit: (image) =>
        `:host{--_thumb:${ownSize(image, 'x', units(2))}}[part=thumb]{${sized(image, 2)}}` +
        `:host{min-height:${ownSize(image, 'y', units(2))}}` +
        `[part=bubble]{bottom:calc(100% + ${units(1)})}`,
      fallback:
        painted('[part=thumb]', 'var(--u-normal-raised)') +
        '[part=thumb]{box-shadow:0 0 0 var(--u-dp) var(--u-base)!important}',
    },
  ],
  // The unseen native thumb must be as wide as the handle, or a drag would drift from the pointer.
  css:
    `:host{--_thumb:${units(2)}}[part=fill]{width:calc(var(--_share)*(100% - var(--_thumb)))}` +
    '::-webkit-slider-thumb{width:var(--_thumb)}::-moz-range-thumb{width:var(--_thumb)}',
};

const progressBar: SkinControl = {
  anchor: '[part=track]',
  states: { disabled: hostIs('[disabled]'), indeterminate: ':has(.indeterminate)', ...lastStates },
  layers: [
    {
      subjects: ['progressbar-background'],
      fit: (image) =>
        `:host{height:${ownSize(image, 'y', '0px')}}[part=track]{box-sizing:border-box}`,
      show: withPadding,
      fallback: defaultTrack,
    },
    { subjects: ['progressbar-progress'], box: '[part=fill]', fallback: defaultFill },
  ],
};

const lineHeight = (image: SkinImage): string =>
  `[part=frame]{height:${minSize(image, 'y', `${units(4)},1lh + ${blockPadding(image)}`)}}`;

const faintHints = '::placeholder,.hint,.rich[data-empty]::before{color:inherit;opacity:.65}';

function field(subject: string, fit: Layer['fit'], present: string): SkinControl {
  const background: Layer = {
    subjects: [subject],
    fit: (image) => `${fit?.(image) ?? ''}${faintHints}`,
    show: (on, image) => `${on}{${padding(image, present)}${textColor(image)}}`,
  };
  const states = { disabled, focused: `${hostIs(':focus-within')},.lit`, ...lastStates };
  return { anchor: '[part=frame]', states, layers: [background] };
}

const textField = field(
  'textfield-background',
  (image) =>
    lineHeight(image) +
    (image.x.padding ? '[part=control],::slotted([slot=input]){padding:0}' : ''),
  '0px',
);

const textArea = field(
  'textarea-background',
  (image) =>
    `[part=frame]{--_height:calc(var(--_lines,4)*1lh + max(${units(2)},${blockPadding(image)}))}`,
  units(1),
);

const comboBox: SkinControl = {
  anchor: '[part=frame]',
  states: {
    disabled,
    pressed: ':active',
    editable: ':has(input)',
    open: ':has([aria-expanded=true])',
    focused,
    ...lastStates,
  },
  layers: [
    {
      subjects: ['combobox-background'],
      fit: (image) =>
        `${lineHeight(image)}${faintHints}[part=frame]{box-sizing:border-box}` +
        (image.x.padding ? '[part=control]{padding:0}.chevron{margin-inline-end:0}' : ''),
      show: withPaddingAndColor,
      fallback:
        painted('[part=frame]', 'var(--u-foreground)') + '[part=frame]::after{opacity:1!important}',
    },
    {
      subjects: ['combobox-indicator'],
      box: '.chevron',
      fit: (image) => `.chevron{${sized(image, 2)}margin-block:0;border:none;rotate:none}`,
    },
    {
      subjects: ['combobox-popup', 'popup-background'],
      box: '[part=panel]',
      fit: (image) =>
        `[part=panel]{${padding(image)}background:none;box-shadow:none}${panelPalette(image)}`,
    },
  ],
};

const listItem: SkinControl = {
  anchor: '[part=row]',
  states: {
    disabled: '.disabled',
    pressed: '.painted:active',
    checked: hostIs('[selected]'),
    focused: `${hostIs(':focus-visible')},${focused}`,
    highlighted: '.painted',
    ...lastStates,
  },
  layers: [
    {
      subjects: ['itemdelegate-background'],
      // A row whose image does not show that it is pressed or chosen is tinted instead.
      fit: () => ".painted .skin::after{content:'';position:absolute;inset:0}",
      show: (on, image) =>
        `${on}>[part=content],${on}>*>[part=content]{${padding(image)}}${on} .skin::after{background:` +
        `${has(image, 'pressed', 'checked', 'highlighted') ? 'none' : 'var(--u-selection)'}}`,
    },
  ],
};

const menuItem: SkinControl = {
  anchor: '[part=row]',
  states: {
    disabled: '[aria-disabled]',
    pressed: ':active',
    checked: '[aria-checked=true]',
    focused: ':focus-visible',
    highlighted: ':focus,[aria-expanded=true]',
    ...lastStates,
  },
  layers: [
    {
      subjects: ['menuitem-background'],
      allowsGaps: true,
      // The row keeps its own highlight unless the image shows one.
      show: (on, image) =>
        withTextColor(on, image) +
        (has(image, 'pressed', 'focused', 'highlighted') ? `${on}{background:none}` : ''),
    },
  ],
};

const tab: SkinControl = {
  // A tab has no box but its host, so each of its parts takes the text colour.
  anchor: ':host>*',
  states: {
    disabled: hostIs('[disabled]'),
    pressed,
    checked: hostIs('[aria-selected=true]'),
    focused: hostIs(':focus-visible'),
    ...lastStates,
  },
  layers: [
    {
      subjects: ['tabbutton-background'],
      fit: () => ':host{background:none!important}',
      show: withTextColor,
    },
  ],
};

const scrollbar: SkinControl = {
  anchor: '.bar',
  alternatives: ['vertical', 'horizontal'],
  usualStates: ['interactive'],
  states: {
    vertical: '.vertical',
    horizontal: '.horizontal',
    pressed: '.held',
    interactive: '.as-thumb,.as-steppers',
    ...lastStates,
  },
  layers: [
    {
      subjects: ['scrollbar-handle'],
      box: '[part=thumb]',
      allowsGaps: true,
      show: (on) => painted(`${on} [part=thumb]`, 'none'),
    },
  ],
};

const modality = { modal: ':modal *', dim: '[part=scrim]~*' };

function popup(subjects: string[], states: States = modality, show = withPadding): SkinControl {
  const background: Layer = {
    subjects,
    // The image brings its own shadow.
    fit: (image) => `.surface{filter:none}${panelPalette(image)}`,
    show,
  };
  return { anchor: '[part~=panel]', states, layers: [background] };
}

const edges = {
  left: '.leading:dir(ltr)>*,.trailing:dir(rtl)>*',
  right: '.leading:dir(rtl)>*,.trailing:dir(ltr)>*',
  top: '.top>*',
  bottom: '.bottom>*',
};

function backdrop(layer: Layer): SkinControl {
  return {
    anchor: '[part=visuals]',
    states: { mirrored: lastStates.mirrored },
    layers: [layer],
    // A main view's own background lies over this one.
    css: '[part=visuals]{z-index:-2}',
  };
}

const windowBackground = 'applicationwindow-background';

/** By the name of the style that each becomes. */
export const controls: Readonly<Record<string, SkinControl>> = {
  ButtonStyle: button,
  CheckBoxStyle: tickBox('checkbox-indicator'),
  RadioStyle: tickBox('radiobutton-indicator'),
  SwitchStyle: toggleSwitch,
  SliderStyle: slider,
  ProgressBarStyle: progressBar,
  TextFieldStyle: textField,
  TextAreaStyle: textArea,
  ComboBoxStyle: comboBox,
  ListItemStyle: listItem,
  MenuItemStyle: menuItem,
  TabStyle: tab,
  ScrollbarStyle: scrollbar,
  PopoverStyle: popup(['popup-background']),
  DialogStyle: {
    ...popup(['dialog-background', 'popup-background']),
    usualStates: Object.keys(modality),
  },
  MenuStyle: popup(['menu-background', 'popup-background']),
  DrawerStyle: {
    ...popup(['drawer-background'], { ...modality, ...edges }),
    alternatives: Object.keys(edges),
  },
  TooltipStyle: popup(['tooltip-background'], {}, withPaddingAndColor),
  SkinStyle: backdrop({ subjects: [windowBackground], fit: pagePalette }),
  MainViewStyle: backdrop({ subjects: [windowBackground] }),
  PageStyle: backdrop({ subjects: ['page-background', windowBackground], fit: pagePalette }),
};

/** Whether a control has a state for each that a file is named for. */
export function hasStatesOf({ states }: SkinControl, name: FileName): boolean {
  return name.states.every((state) => Object.hasOwn(states, state));
}

export function isDrawn(name: FileName): boolean {
  return Object.values(controls).some(
    (control) =>
      hasStatesOf(control, name) &&
      control.layers.some(({ subjects }) => subjects.includes(name.subject)),
  );
}

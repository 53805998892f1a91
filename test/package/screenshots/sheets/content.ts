import { actions, fill, lines, panel } from './samples.js';

const each = (values, markupFor) => values.map(markupFor).join(' ');
const icon = '<u-icon slot="leading" name="mail-unread"></u-icon>';
const layout =
  '<u-listitem-layout title-text="Inbox" subtitle-text="3 unread"></u-listitem-layout>';
const row = (attributes, content = '') =>
  `<u-listitem ${attributes}>${layout}${content}</u-listitem>`;
const list = (attributes) => `
  <u-list-view model="100" ${attributes} ${fill}>
    <template><u-listitem><u-listitem-layout title-text="Row {{index}}"></u-listitem-layout></u-listitem></template>
  </u-list-view>`;
const bar = (attributes) =>
  `<u-scrollbar size="0.3" position="0.2" policy="always-on" ${attributes}></u-scrollbar>`;
const pulled = (attributes) => `
  <u-scroll-view vertical-scrollbar-policy="always-off" ${fill}><u-pull-to-refresh ${attributes}></u-pull-to-refresh>${lines}</u-scroll-view>`;
const long = 'The quick brown fox jumps over the lazy dog, and does so all over again.';

export default {
  captions: {
    size: [160, 44],
    states: {
      title: '<u-captions title-text="Title" subtitle-text="Subtitle"></u-captions>',
      summary:
        '<u-captions title-text="12:30" subtitle-text="Today" caption-style="summary"></u-captions>',
    },
  },
  flickable: {
    size: [160, 90],
    states: { scrolled: `<u-flickable content-y="50" ${fill}>${lines}</u-flickable>` },
  },
  icon: {
    size: [160, 32],
    states: {
      some: each(
        ['folder', 'edit-find', 'starred', 'go-next'],
        (name) => `<u-icon name="${name}"></u-icon>`,
      ),
    },
  },
  image: {
    size: [290, 70],
    warning: 'did not load',
    states: {
      'fill modes': each(
        ['stretch', 'preserve-aspect-fit', 'preserve-aspect-crop', 'tile'],
        (mode) =>
          `<u-image source="/docs/samples/hills@8.png" fill-mode="${mode}" style="width: 64px; height: 64px"></u-image>`,
      ),
      failed: '<u-image source="/package.json" style="width: 64px; height: 64px"></u-image>',
    },
  },
  item: {
    size: [240, 110],
    states: {
      anchored: `<u-item width="220" height="100">
        <u-item id="first" x="10" y="20" width="60" height="40" rotation="15" style="${panel}"></u-item>
        <u-item anchors="left: first.right; right: parent.right; top: first.top; margins: 12" style="${panel}">Anchored</u-item>
      </u-item>`,
      resizable: {
        markup: `<u-item movable resizable x="20" y="20" width="100" height="60" style="${panel}"></u-item>`,
        keys: ['Tab'],
      },
    },
  },
  label: {
    size: [280, 76],
    states: {
      sizes: each(
        ['xx-small', 'x-small', 'small', 'medium', 'large', 'x-large'],
        (size) => `<u-label text-size="${size}">Aa</u-label>`,
      ),
      elided: each(
        ['left', 'middle', 'right'],
        (elide) => `<u-label elide="${elide}" text="${long}"></u-label>`,
      ),
    },
  },
  'list-view': {
    size: [260, 150],
    states: {
      focused: { markup: list(''), keys: ['Tab', 'ArrowDown'] },
      selecting: list('selection-mode="multiple" select-mode selected-indices="1"'),
      reordering: list('drag-mode'),
      empty: `<u-list-view ${fill}><u-label slot="empty">Nothing here</u-label></u-list-view>`,
    },
  },
  listitem: {
    size: [300, 100],
    states: {
      usual: row(''),
      pressed: { markup: row('href="#"'), press: 'u-listitem' },
      focused: { markup: row('href="#"'), keys: ['Tab'] },
      swiped: row('swiped="trailing"', actions),
      selected: row('select-mode selected'),
      expanded: row('expanded', '<div slot="expansion">More</div>'),
      disabled: row('disabled'),
    },
  },
  'listitem-layout': {
    size: [300, 90],
    states: {
      title: '<u-listitem-layout title-text="Title"></u-listitem-layout>',
      full: `<u-listitem-layout title-text="Title" subtitle-text="Subtitle" summary-text="Summary">
        ${icon}<u-switch checked></u-switch><u-progression-slot></u-progression-slot>
      </u-listitem-layout>`,
    },
  },
  'progression-slot': {
    size: [120, 24],
    states: {
      'left to right': '<u-progression-slot></u-progression-slot>',
      'right to left': '<u-progression-slot dir="rtl"></u-progression-slot>',
    },
  },
  'pull-to-refresh': {
    size: [240, 110],
    states: { refreshing: pulled('refreshing'), focused: { markup: pulled(''), keys: ['Tab'] } },
  },
  'scroll-view': {
    size: [180, 120],
    states: {
      'with its bar': `<u-scroll-view vertical-scrollbar-policy="always-on" content-y="60" ${fill}>${lines}</u-scroll-view>`,
      focused: {
        markup: `<u-scroll-view tabindex="0" ${fill}>${lines}</u-scroll-view>`,
        keys: ['Tab'],
      },
    },
  },
  scrollbar: {
    size: [140, 120],
    states: {
      vertical: bar(fill),
      horizontal: bar('orientation="horizontal" style="width: 100%"'),
      pressed: { markup: bar(fill), press: 'u-scrollbar >>> [part~=thumb]' },
    },
  },
  shape: {
    size: [220, 70],
    states: {
      radii: each(
        ['small', 'medium', 'large'],
        (radius) => `<u-shape color="#e95420" radius="${radius}"></u-shape>`,
      ),
      aspects: each(
        ['inset', 'flat', 'drop-shadow'],
        (aspect) => `<u-shape color="#19b6ee" aspect="${aspect}"></u-shape>`,
      ),
    },
  },
  'slots-layout': {
    size: [300, 64],
    states: {
      usual: `<u-slots-layout>${icon}<u-label slot="main">Main</u-label><u-button>Open</u-button></u-slots-layout>`,
    },
  },
  theme: {
    size: [260, 44],
    states: {
      usual: '<u-theme><u-button variant="positive">Save</u-button> Text</u-theme>',
      'more contrast':
        '<u-theme contrast="more"><u-button variant="positive">Save</u-button> Text</u-theme>',
      'larger grid':
        '<u-theme grid-unit="10"><u-button variant="positive">Save</u-button> Text</u-theme>',
    },
  },
};

const tones = ['information', 'positive', 'warning', 'negative'];
const picture = '/docs/samples/hills@8.png';
const trail = (style) => `
  <u-breadcrumbs style="${style}">
    <a href="#a">Files</a><a href="#b">Pictures</a><a href="#c">Holidays</a><span>Coast</span>
  </u-breadcrumbs>`;
const links = `
  <a href="#inbox"><u-icon name="email"></u-icon>Inbox<u-badge>12</u-badge></a>
  <a href="#sent"><u-icon name="mail-send"></u-icon>Sent</a>`;

export default {
  avatar: {
    size: [240, 48],
    states: {
      kinds: `<u-avatar name="Hills" source="${picture}"></u-avatar> <u-avatar name="Garden club"></u-avatar>
        <u-avatar name="Choir"></u-avatar> <u-avatar name="Library" icon-name="folder"></u-avatar> <u-avatar></u-avatar>`,
    },
  },
  badge: {
    size: [240, 32],
    states: {
      variants: ['neutral', ...tones]
        .map((tone) => `<u-badge variant="${tone}">12</u-badge>`)
        .join(' '),
      'with an icon': '<u-badge variant="positive" icon-name="object-select">Paid</u-badge>',
    },
  },
  banner: {
    size: [300, 110],
    states: {
      ...Object.fromEntries(
        tones.map((tone) => [tone, `<u-banner variant="${tone}">Some news</u-banner>`]),
      ),
      full: `<u-banner title-text="Offline" closable>Mail waits.<u-button slot="actions" variant="outline">Retry</u-button></u-banner>`,
    },
  },
  breadcrumbs: { size: [320, 40], states: { whole: trail(''), folded: trail('width: 190px') } },
  card: {
    size: [220, 220],
    states: {
      full: `<u-card title-text="Ridge walk" subtitle-text="14 km">
        <img slot="media" src="${picture}" alt="" height="60">A steady climb.
        <u-button slot="actions">Start</u-button></u-card>`,
      plain: '<u-card>A steady climb.</u-card>',
    },
  },
  chip: {
    size: [240, 40],
    states: {
      plain: '<u-chip>Tag</u-chip> <u-chip icon-name="tag">Travel</u-chip>',
      selectable: '<u-chip selectable>Off</u-chip> <u-chip selectable selected>On</u-chip>',
      removable:
        '<u-chip removable>Travel</u-chip> <u-chip removable selectable disabled>Locked</u-chip>',
    },
  },
  'empty-state': {
    size: [260, 240],
    states: {
      full: `<u-empty-state icon-name="folder" title-text="No notes" text="Write your first.">
        <u-button slot="actions">New note</u-button></u-empty-state>`,
    },
  },
  expander: {
    size: [260, 110],
    states: {
      closed:
        '<u-expander icon-name="folder" title-text="Delivery" subtitle-text="Two days">Text</u-expander>',
      open: '<u-expander title-text="Delivery" open>Orders leave in two days.</u-expander>',
      disabled: '<u-expander title-text="Delivery" disabled>Text</u-expander>',
    },
  },
  'side-nav': {
    size: [250, 110],
    states: {
      inline: `<u-side-nav mode="inline" current="#inbox">${links}</u-side-nav>`,
      drawer: `<u-side-nav mode="drawer">${links}</u-side-nav>`,
    },
  },
  'side-nav-group': {
    size: [220, 140],
    states: {
      plain: `<u-side-nav-group text="Mail">${links}</u-side-nav-group>`,
      collapsed: `<u-side-nav-group text="Mail" collapsible collapsed>${links}</u-side-nav-group>`,
    },
  },
  skeleton: {
    size: [180, 60],
    states: {
      text: '<u-skeleton lines="3"></u-skeleton>',
      circle: '<u-skeleton shape="circle"></u-skeleton>',
      rectangle: '<u-skeleton shape="rectangle" style="height: 50px"></u-skeleton>',
    },
  },
};

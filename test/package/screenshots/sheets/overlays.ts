const opener = '<u-button id="opener">Open</u-button>';
const menu = (content) => `${opener}<u-menu for="opener">${content}</u-menu>`;
const items = '<u-menu-item>Cut</u-menu-item><u-menu-item>Copy</u-menu-item>';
const menus = `<u-menu-bar>
  <u-menu title-text="File">${items}</u-menu><u-menu title-text="Edit">${items}</u-menu>
</u-menu-bar>`;
const edge = (attributes) =>
  `<u-bottom-edge text="Compose" icon-name="list-add" ${attributes}><div>Content</div></u-bottom-edge>`;

export default {
  'bottom-edge': {
    size: [220, 130],
    states: { hint: edge('status="locked"'), open: edge('open') },
  },
  dialog: {
    size: [360, 300],
    states: {
      open: '<u-dialog open title-text="Unsaved changes" text="Save them?" standard-buttons="save discard cancel"></u-dialog>',
    },
  },
  drawer: {
    size: [300, 140],
    states: {
      leading: '<u-drawer open>Content</u-drawer>',
      bottom: '<u-drawer open edge="bottom">Content</u-drawer>',
    },
  },
  menu: {
    size: [420, 190],
    states: {
      open: { markup: menu(items), click: '#opener' },
      submenu: {
        markup: menu(`<u-menu title-text="More">${items}</u-menu>${items}`),
        keys: ['Tab', 'Enter', 'ArrowRight'],
      },
    },
  },
  'menu-bar': {
    size: [260, 140],
    states: { closed: menus, open: { markup: menus, keys: ['Tab', 'ArrowDown'] } },
  },
  'menu-item': {
    size: [260, 240],
    states: {
      'icon, shortcut, checked, disabled': {
        markup: menu(`
          <u-menu-item icon-name="edit-cut">Cut</u-menu-item>
          <u-menu-item shortcut="Ctrl+K">Link</u-menu-item>
          <u-menu-item checkable checked>Wrap</u-menu-item>
          <u-menu-item disabled>Paste</u-menu-item>`),
        keys: ['Tab', 'Enter'],
      },
    },
  },
  'menu-separator': {
    size: [260, 180],
    states: {
      usual: {
        markup: menu(
          `${items}<u-menu-separator></u-menu-separator><u-menu-item>Quit</u-menu-item>`,
        ),
        click: '#opener',
      },
    },
  },
  popover: {
    size: [360, 120],
    states: { open: `${opener}<u-popover for="opener" open><p>Content</p></u-popover>` },
  },
  toast: {
    size: [320, 70],
    states: {
      open: '<u-toast open duration="0" text="Deleted" action-text="Undo"></u-toast>',
      warning: '<u-toast open duration="0" variant="warning" text="Offline"></u-toast>',
    },
  },
  tooltip: {
    size: [160, 80],
    states: {
      open: {
        markup: `${opener}<u-tooltip for="opener" text="A hint"></u-tooltip>`,
        keys: ['Tab'],
      },
    },
  },
};

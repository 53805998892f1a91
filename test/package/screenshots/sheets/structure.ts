import { actions, fill, page, panel } from './samples.js';

const variants = '<u-adaptive><div when="width >= 150">Wide</div><div>Narrow</div></u-adaptive>';
const panes = '<div preferred-size="60">One</div><div>Two</div>';
const tabs = '<u-tab>One</u-tab><u-tab>Two</u-tab>';
const site = 'url="about:blank"';

export default {
  action: {
    size: [260, 40],
    states: {
      'on buttons': `<u-action id="add" text="Add" icon-name="list-add"></u-action>
        <u-action id="cut" text="Cut" disabled></u-action>
        <u-button action="add"></u-button> <u-button action="cut"></u-button>`,
    },
  },
  'action-bar': {
    size: [340, 48],
    states: {
      overflowing: `<u-action-bar number-of-slots="3">${actions}</u-action-bar>`,
      'with text': `<u-action-bar show-text number-of-slots="4">${actions}</u-action-bar>`,
      focused: { markup: `<u-action-bar>${actions}</u-action-bar>`, keys: ['Tab'] },
    },
  },
  adaptive: {
    size: [180, 24],
    states: { wide: variants, narrow: `<div style="width: 100px">${variants}</div>` },
  },
  'adaptive-page-layout': {
    size: [680, 100],
    states: {
      'two columns': `<u-adaptive-page-layout ${fill}>
        ${page('Folders')}<u-label slot="placeholder">Choose one</u-label>
      </u-adaptive-page-layout>`,
    },
  },
  'main-view': {
    size: [280, 140],
    states: {
      usual: `<u-main-view ${fill}>
        <u-page-header slot="header" title-text="Header"></u-page-header>
        <u-label>Content</u-label>
        <u-toolbar slot="footer">${actions}</u-toolbar>
      </u-main-view>`,
    },
  },
  page: { size: [260, 90], states: { usual: page('Inbox') } },
  'page-header': {
    size: [320, 90],
    states: {
      actions: `<u-page-header title-text="Title" subtitle-text="Subtitle">${actions}</u-page-header>`,
      sections: `<u-page-header title-text="Title">
        <u-sections slot="extension" model="All, Unread"></u-sections>
      </u-page-header>`,
    },
  },
  'page-indicator': {
    size: [140, 32],
    states: {
      usual: '<u-page-indicator count="4" current-index="1"></u-page-indicator>',
      focused: {
        markup: '<u-page-indicator count="4" interactive></u-page-indicator>',
        keys: ['Tab'],
      },
    },
  },
  'page-stack': {
    size: [260, 90],
    states: {
      root: `<u-page-stack ${fill}>${page('Inbox')}</u-page-stack>`,
      pushed: {
        markup: `<u-page-stack ${fill}>${page('Inbox')}${page('Message')}</u-page-stack>`,
        script: (stack) => stack.push(stack.lastElementChild),
      },
    },
  },
  sections: {
    size: [260, 40],
    states: {
      usual: '<u-sections model="All, Unread, Sent" selected-index="1"></u-sections>',
      focused: { markup: '<u-sections model="All, Unread, Sent"></u-sections>', keys: ['Tab'] },
      disabled: '<u-sections model="All, Unread, Sent" disabled></u-sections>',
    },
  },
  'split-view': {
    size: [200, 100],
    states: {
      focused: { markup: `<u-split-view ${fill}>${panes}</u-split-view>`, keys: ['Tab'] },
      vertical: `<u-split-view orientation="vertical" ${fill}>${panes}</u-split-view>`,
    },
  },
  'swipe-view': {
    size: [180, 60],
    states: {
      'second page': `<u-swipe-view current-index="1" ${fill}>
        <div>One</div><div style="${panel}">Two</div>
      </u-swipe-view>`,
    },
  },
  tab: {
    size: [480, 44],
    states: {
      'icon, closable, modified, disabled': `<u-tab-bar>
        <u-tab icon-name="folder">One</u-tab><u-tab closable>Two</u-tab>
        <u-tab modified>Three</u-tab><u-tab disabled>Four</u-tab>
      </u-tab-bar>`,
    },
  },
  'tab-bar': {
    size: [300, 44],
    states: {
      usual: `<u-tab-bar current-index="1">
        ${tabs}<u-button slot="trailing" variant="flat" icon-name="list-add"></u-button>
      </u-tab-bar>`,
      focused: { markup: `<u-tab-bar>${tabs}</u-tab-bar>`, keys: ['Tab'] },
    },
  },
  toolbar: {
    size: [300, 48],
    states: { usual: `<u-toolbar><u-label>Title</u-label>${actions}</u-toolbar>` },
  },
  webview: {
    size: [340, 200],
    warning: 'file:///notes',
    states: {
      blank: `<u-webview ${site} ${fill}></u-webview>`,
      refused: `<u-webview url="file:///notes" ${fill}></u-webview>`,
    },
  },
  'webview-shell': {
    size: [560, 160],
    states: {
      blank: `<u-webview-shell ${site} ${fill}></u-webview-shell>`,
      focused: { markup: `<u-webview-shell ${site} ${fill}></u-webview-shell>`, keys: ['Tab'] },
    },
  },
};

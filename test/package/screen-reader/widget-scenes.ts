import type { Scene } from './scene.js';

// When an overlay closes, Orca moves without a word to the first thing near it. So text comes before
// each opener, or else the return of the focus would be no news to Orca.
export const widgetScenes: Scene[] = [
  {
    name: 'dialog',
    markup: `
      <p>A note</p>
      <u-button id="rename">Rename</u-button>
      <u-dialog id="asking" title-text="New title" text="Keep it short." standard-buttons="ok cancel">
        <u-text-field label-text="Name"></u-text-field>
      </u-dialog>`,
    script: 'rename.onclick = () => asking.show();',
    steps: [
      ['Tab', 'Rename push button'],
      ['Return', 'New title', 'dialog', 'Keep it short', 'Name entry'],
      ['Tab', 'OK push button'],
      ['Tab', 'Cancel push button'],
      ['Tab', 'Name entry'],
      ['Escape', 'Rename push button'],
    ],
  },
  {
    name: 'menu',
    markup: `
      <p>A note</p>
      <u-button id="edit">Edit</u-button>
      <u-menu for="edit">
        <u-menu-item text="Rename"></u-menu-item>
        <u-menu-item text="Wrap lines" checkable checked></u-menu-item>
        <u-menu-separator></u-menu-separator>
        <u-menu title-text="Share">
          <u-menu-item text="Mail"></u-menu-item>
          <u-menu-item text="Print"></u-menu-item>
        </u-menu>
        <u-menu-item text="Delete" disabled></u-menu-item>
      </u-menu>`,
    steps: [
      ['Tab', 'Edit collapsed push button', 'opens menu'],
      ['Return', 'Edit menu', 'Rename 1 of 4'],
      ['Down', 'Wrap lines check menu item checked 2 of 4'],
      ['Down', 'Share collapsed 3 of 4', 'opens menu'],
      ['Right', 'Mail 1 of 2'],
      ['Left', 'Share', '3 of 4'],
      ['Down', 'Delete grayed 4 of 4'],
      ['Escape', 'Edit collapsed push button'],
    ],
  },
  {
    name: 'tabs',
    markup: `
      <u-tab-bar aria-label="Account">
        <u-tab for="profile">Profile</u-tab>
        <u-tab for="security">Security</u-tab>
      </u-tab-bar>
      <p id="profile">Your picture</p>
      <p id="security" hidden>Your devices</p>
      <u-sections aria-label="Messages" model="All, Unread, Starred"></u-sections>`,
    steps: [
      ['Tab', 'Profile', 'page tab 1 of 2'],
      ['Right', 'Security', 'page tab 2 of 2'],
      ['Tab', 'Your devices'],
      ['Tab', 'All page tab 1 of 3'],
      ['Right', 'Unread page tab 2 of 3'],
    ],
  },
  {
    name: 'list',
    markup: `
      <u-list-view id="notes" aria-label="Notes" selection-mode="multiple" style="height: 300px">
        <template>
          <u-listitem><u-listitem-layout title-text="{{title}}"></u-listitem-layout></u-listitem>
        </template>
      </u-list-view>`,
    script:
      "notes.model = Array.from({ length: 500 }, (_, at) => ({ title: 'Note ' + (at + 1) }));",
    steps: [
      ['Tab', 'Notes', 'multi-select', '500 items', 'Note 1 not selected 1 of 500'],
      ['Down', 'Note 2 not selected 2 of 500'],
      ['space', 'selected'],
      ['space', 'unselected'],
      ['End', 'Note 500 not selected 500 of 500'],
    ],
  },
  {
    name: 'table',
    markup: `
      <u-table-view id="orders" aria-label="Orders" selection-mode="multiple" style="height: 300px">
        <u-table-column field="shop" title-text="Customer"></u-table-column>
        <u-table-column field="price" title-text="Price" sortable></u-table-column>
      </u-table-view>`,
    script: `
      orders.model = Array.from({ length: 500 }, (_, at) => ({ shop: 'Shop ' + (at + 1), price: 900 - at }));`,
    steps: [
      ['Tab', 'Columns collapsed push button'],
      ['Tab', 'Orders', '501 rows 3 columns', 'Customer column header Shop 1', 'row 2'],
      ['Right', 'Price column header 900'],
      ['space', 'selected'],
      ['Up', 'Price column header'],
      ['Return', 'sorted ascending'],
      ['Down', '401', 'row 2'],
      ['ctrl+End', '900', 'row 501'],
    ],
  },
  {
    name: 'tree',
    markup: `
      <u-tree-view id="files" aria-label="Files" key-of="name" style="height: 300px"></u-tree-view>`,
    script: `
      files.model = [{ name: 'Garden', children: [{ name: 'Beans' }, { name: 'Rota' }] }, { name: 'Notes' }];`,
    steps: [
      ['Tab', 'Files tree', 'Garden collapsed 1 of 2 tree level 1'],
      ['Right', 'expanded'],
      ['Down', 'Beans 1 of 2 tree level 2'],
      ['Left', 'Garden expanded 1 of 2 tree level 1'],
      ['End', 'Notes 2 of 2'],
    ],
  },
  {
    name: 'toast',
    markup: `
      <u-button id="discard">Delete</u-button>
      <u-toast id="toast" action-text="Undo" duration="0"></u-toast>`,
    script: "discard.onclick = () => toast.show('Note deleted');",
    steps: [
      ['Tab', 'Delete push button'],
      ['Return', 'Note deleted'],
      ['Tab', 'Undo push button'],
    ],
  },
];

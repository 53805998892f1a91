export const words = {
  tabs: 'Tabs',
  newTab: 'New tab',
  closeTab: 'Close tab',
  stopLoading: 'Stop',
  loadingPage: 'Loading',
  address: 'Address',
  typeAddress: 'Type an address',
  searchOrTypeAddress: 'Search or type an address',
  browserMenu: 'Menu',
  history: 'History',
  findInPage: 'Find in page',
  previousMatch: 'Previous match',
  nextMatch: 'Next match',
  matchOf: '{number} of {count}',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  resetZoom: 'Reset zoom',
  fullScreen: 'Full screen',
  settings: 'Settings',
  javascriptEnabled: 'JavaScript',
  autoLoadImages: 'Load images',
  fullScreenSupportEnabled: 'Allow full screen',
  offTheRecord: 'This tab off the record',
  cacheEnabled: 'Use the cache',
  secure: 'Secure',
  secureMeans: 'This page comes from {origin}, over a secure connection.',
  notSecure: 'Not secure',
  notSecureMeans: 'This page comes from {origin}, over a connection that others may read.',
  unverified: 'Unverified',
  unverifiedMeans:
    'This page does not say where it is, so it may have left {origin}. ' +
    'Its title, links and text cannot be read either.',
  storageUnreadable: 'The saved tabs and settings cannot be read, so changes are not being saved.',
  storageUnavailable: 'Tabs and settings cannot be saved.',
  replaceSaved: 'Replace them',
};

type ShellWords = typeof words;

declare module '../../i18n/words.js' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- this merges the words in
  interface Words extends ShellWords {}
}

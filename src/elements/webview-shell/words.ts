export const words = {
  tabs: 'Tabs',
  newTab: 'New tab',
  closeTab: 'Close tab',
  reopenTab: 'Reopen closed tab',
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
  printPage: 'Print…',
  developerTools: 'Developer tools',
  settings: 'Settings',
  javascriptEnabled: 'JavaScript',
  autoLoadImages: 'Load images',
  fullScreenSupportEnabled: 'Allow full screen',
  offTheRecord: 'This tab off the record',
  cacheEnabled: 'Use the cache',
  errorPageEnabled: 'Show error pages',
  autoLoadIconsForPage: 'Load page icons',
  touchIconsEnabled: 'Prefer touch icons',
  pdfViewerEnabled: 'Show PDF files',
  ignoreCertificateErrors: 'Ignore certificate errors',
  secure: 'Secure',
  secureMeans: 'This page comes from {origin}, over a secure connection.',
  notSecure: 'Not secure',
  notSecureMeans: 'This page comes from {origin}, over a connection that others may read.',
  badCertificate: 'Not trusted',
  badCertificateMeans:
    'The certificate of {origin} is not trusted, so someone may be posing as it.',
  unverified: 'Unverified',
  unverifiedMeans:
    'This page does not say where it is, so it may have left {origin}. ' +
    'Its title, links and text cannot be read either.',
  downloads: 'Downloads',
  downloadProgress: '{received} of {total}',
  downloadSaved: 'Saved, {size}',
  downloadCancelled: 'Cancelled',
  downloadFailed: 'Failed',
  cancelDownload: 'Cancel the download of {name}',
  clearDownloads: 'Clear the list',
  storageUnreadable: 'The saved tabs and settings cannot be read, so changes are not being saved.',
  storageUnavailable: 'Tabs and settings cannot be saved.',
  replaceSaved: 'Replace them',
};

type ShellWords = typeof words;

declare module '../../i18n/words.js' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- this merges the words in
  interface Words extends ShellWords {}
}

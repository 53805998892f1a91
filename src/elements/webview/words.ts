import type { WordsController } from '../../i18n/words-controller.js';
import { addWords, fillIn, type Word, type Blanks } from '../../i18n/words.js';

const words = {
  back: 'Back',
  forward: 'Forward',
  reload: 'Reload',
  tryAgain: 'Try again',
  openInWindow: 'Open in a new window',
  openLinkInTab: 'Open link in a new tab',
  openImageInTab: 'Open image in a new tab',
  copyLink: 'Copy link address',
  copyText: 'Copy',
  pageMenu: 'Page',

  pageFailed: 'This page cannot be shown',
  invalidAddress: 'That is not a web address.',
  addressBlocked: 'This address is not allowed here.',
  framingRefused:
    'The site does not let itself be shown inside another page, or it gave no web page to show.',
  pageInsecure: 'A secure page cannot show one that is not secure.',
  hostNotFound: 'No server has that name. Check its spelling.',
  networkFailed: 'The server could not be reached.',
  certificateFailed: 'The server could not prove that it is the site that you asked for.',
  loginFailed: 'The page needs a login.',
  loadTimedOut: 'The server took too long to answer.',
  pageCrashed: 'The page keeps crashing.',
  engineFailed: 'The browser could not start.',

  didNotOpen: 'Did not open {address}. {reason}',
  popupBlocked: 'Blocked a pop-up from {origin}.',
  openPopup: 'Open',
  nowFullScreen: '{origin} is now full screen. Press Esc to leave.',

  pageSays: '{origin} says',
  pageAsks: '{origin} asks',
  stopDialogs: 'Stop asking',
  allow: 'Allow',
  block: 'Block',
  proceed: 'Continue',
  logIn: 'Log in',
  loginWanted: 'Log in to see this page.',
  proxyLoginWanted: 'Log in to this proxy.',
  loginRealm: 'It calls itself “{realm}”.',
  userName: 'User name',
  password: 'Password',
  mayLocate: 'May it know your location?',
  mayUseCamera: 'May it use your camera?',
  mayUseMicrophone: 'May it use your microphone?',
  mayUseMedia: 'May it use your camera or microphone?',
  mayNotify: 'May it show notifications?',
  mayLockPointer: 'May it take over your mouse pointer?',
  mayUseClipboard: 'May it read and write your clipboard?',
  mayDownload: 'May it download a file?',
  mayDo: 'May it have the permission “{permission}”?',
  mayHandleLinks: 'May it open all “{scheme}” links?',
  certificateDoubted: 'Its certificate is not trusted, so someone may be posing as it.',
  proceedAnyway: 'Continue anyway',
  chooseCertificate: 'Choose a certificate to identify yourself.',
  chooseScreen: 'Choose what to share.',
  chooseAccount: 'Choose an account.',
  enterPin: 'Enter the PIN of your security key.',
  choosePin: 'Choose a PIN for your security key.',
  pin: 'PIN',
  repeatPin: 'The PIN again',
  touchKey: 'Touch your security key.',
  keyFailed: 'Your security key did not work.',
  chooseColor: 'Choose a colour.',
  colorCode: 'Colour code',
  red: 'Red',
  green: 'Green',
  blue: 'Blue',
  chooseFile: 'Choose a file to give it.',
  chooseFiles: 'Choose files to give it.',
  browse: 'Browse…',
};

addWords(words);

/** Gives a word, with its `{names}` filled in. */
export type Say = (word: Word, values?: Blanks) => string;

export function sayer(controller: WordsController): Say {
  return (word, values = {}) => fillIn(controller.get(word), values);
}

type WebWords = typeof words;

declare module '../../i18n/words.js' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- this merges the words in
  interface Words extends WebWords {}
}

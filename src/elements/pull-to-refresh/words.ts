import type { Translation } from '../../i18n/words.js';

export const words: Translation = {
  pullToRefresh: 'Pull to refresh…',
  releaseToRefresh: 'Release to refresh…',
  refresh: 'Refresh',
  refreshing: 'Refreshing…',
  refreshFinished: 'Refresh finished',
};

declare module '../../i18n/words.js' {
  interface Words {
    pullToRefresh: string;
    releaseToRefresh: string;
    refresh: string;
    refreshing: string;
    refreshFinished: string;
  }
}

import { buildIfStale } from './build/staleness.js';

buildIfStale();

import { typingWorkloads } from './workloads.js';

export const { short, long } = typingWorkloads('textarea');

import '../../../dist/elements/text-area/define.js';
import { typingWorkloads } from './workloads.js';

export const { short, long } = typingWorkloads('u-text-area');

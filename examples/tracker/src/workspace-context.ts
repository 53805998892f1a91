import { createContext, use } from 'react';
import type { User } from '../model.js';

export interface WorkspaceValue {
  readonly user: User;
  /** Goes up whenever issues are to be fetched again. */
  readonly revision: number;
  readonly refresh: () => void;
  readonly navigate: (address: string, options?: { replace: boolean }) => void;
  readonly goUp: () => void;
}

export const WorkspaceContext = createContext<WorkspaceValue | null>(null);

export function useWorkspace(): WorkspaceValue {
  const value = use(WorkspaceContext);
  if (!value) throw new Error('useWorkspace() needs a <Workspace> around it.');
  return value;
}

import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The program that an environment variable names, else the first on PATH or in a usual place. */
export function findProgram(
  variable: string,
  names: string[],
  usualPlaces: string[] = [],
): string | undefined {
  const chosen = process.env[variable];
  if (chosen && !isProgram(chosen)) {
    throw new Error(`${variable} is "${chosen}", which is not a program. Correct it or unset it.`);
  }
  const folders = (process.env.PATH ?? '').split(delimiter);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name + suffix)));
  return chosen || [...onPath, ...usualPlaces].find(isProgram);
}

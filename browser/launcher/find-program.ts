import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function placesOnPath(name: string): string[] {
  const file = process.platform === 'win32' ? `${name}.exe` : name;
  return (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, file));
}

export function programOnPath(name: string): string | undefined {
  return placesOnPath(name).find(isProgram);
}

/** The program that an environment variable names, else the first on PATH or in a usual place. */
export function findProgram(
  variable: string,
  names: string[],
  usualPlaces: string[] = [],
  works: (path: string) => boolean = () => true,
): string | undefined {
  const chosen = process.env[variable];
  if (chosen && !isProgram(chosen)) {
    throw new Error(`${variable} is "${chosen}", which is not a program. Correct it or unset it.`);
  }
  const places = [...names.flatMap(placesOnPath), ...usualPlaces];
  return chosen || places.find((path) => isProgram(path) && works(path));
}

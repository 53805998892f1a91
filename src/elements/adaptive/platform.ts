type Device = Pick<Navigator, 'userAgent' | 'maxTouchPoints'>;

/** The selectors of the system that a browser runs on. */
export function platformSelectors({ userAgent, maxTouchPoints }: Device): string[] {
  // Ubuntu Touch says that it is "like Android".
  if (/Ubuntu/.test(userAgent)) return ['linux', 'ubuntu'];
  if (/Android/.test(userAgent)) return ['android'];
  if (/iPhone|iPad|iPod/.test(userAgent)) return ['ios'];
  // An iPad says that it is a Mac.
  if (/Macintosh/.test(userAgent)) return [maxTouchPoints > 1 ? 'ios' : 'macos'];
  if (/Windows/.test(userAgent)) return ['windows'];
  if (/CrOS/.test(userAgent)) return ['chromeos'];
  return /Linux/.test(userAgent) ? ['linux'] : [];
}

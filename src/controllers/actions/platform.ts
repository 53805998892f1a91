export function isApple(): boolean {
  return /Mac|iP[ah]/.test(`${navigator.platform} ${navigator.userAgent}`);
}

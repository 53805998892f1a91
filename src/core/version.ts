// Generated from package.json by `npm run generate`.

/** The version of the library. */
export const version = '0.1.0';

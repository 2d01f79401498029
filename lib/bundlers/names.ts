// What the modules that have no file of their own are called.

export const INDEX = "virtual:msgkit";

/**
 * webpack gives a loader only files. So the npm package has this one for
 * `@msgkit/gettext/catalogs`, and its ending brings it under the app's rule for PO files.
 */
export const INDEX_FILE = "virtual-msgkit.po";

/** The index by either name, or a pseudo-locale below it. esbuild runs this pattern in Go. */
export const VIRTUAL = /^(?:virtual:msgkit(?:\/(en_XA|ar_XB))?|@msgkit\/gettext\/catalogs)$/;

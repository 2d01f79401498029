/** `path` as seen from `folder`. Nothing is normalised, since `..` may follow a symbolic link. */
export function joinPath(folder: string, path: string): string {
  if (folder === "" || folder === "." || /^(?:[\\/]|[A-Za-z]:[\\/])/.test(path)) return path;
  return folder.endsWith("/") ? folder + path : `${folder}/${path}`;
}

export function lastName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** An absolute path and the folders above it, nearest first. */
export function ancestry(path: string): string[] {
  const names = path.replace(/\/$/, "").split("/");
  return names.map((_, up) => names.slice(0, names.length - up).join("/") + "/");
}

/** A file's ending in lower case, without its dot and any `.in`. Empty if it has none. */
export function endingOf(path: string): string {
  return /.\.([^.]+)$/.exec(lastName(path).replace(/(?:\.in)+$/, ""))?.[1].toLowerCase() ?? "";
}

/**
 * As much of a type as shows whose method a call names; undefined is any other type. A pointer is
 * what it points to, and an expression that names a type has that type.
 */
export type GoType =
  | undefined
  /** A name at the level of the file, which may be declared further down. */
  | { kind: "global"; name: string }
  /** A package, by its path. */
  | { kind: "package"; name: string }
  /** A package's type, as `path.Type`. */
  | { kind: "imported"; name: string }
  /** An array, a slice or a map. */
  | { kind: "list"; element: GoType }
  /** A struct or an interface. */
  | { kind: "members"; members: ReadonlyMap<string, GoType>; embedded: readonly GoType[] }
  | { kind: "function"; results: readonly GoType[] }
  /** The results of a call that has several. */
  | { kind: "tuple"; types: readonly GoType[] };

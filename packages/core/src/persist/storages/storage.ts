/** What one transaction does to a {@link PersistStorage}. */
export interface StorageChanges {
  /** Remove every record first. */
  readonly wipe?: boolean | undefined
  /** The records to set, and with `undefined` those to remove, in order. */
  readonly records: ReadonlyMap<string, string | undefined>
}

/** Where `persist` keeps its records: text by key. A cache makes one call at a time. */
export interface PersistStorage {
  /** Equal in all the tabs that share these records, and unset if no other can see them. */
  readonly name?: string | undefined
  /** Every record whose key starts with `prefix`. */
  read(prefix: string): Promise<Map<string, string>>
  /**
   * Reads `keys`, calls `change` once with those that exist, and makes the changes that it returns: as one
   * transaction where there are such, and otherwise in order. It resolves once they are stored.
   */
  update(keys: readonly string[], change: (found: Map<string, string>) => StorageChanges): Promise<void>
}

import { DEV } from '../../dev.ts'
import { withRemedy } from '../../error.ts'
import { OUTBOX, type OutboxRecord, type Receipt, type WriteRecord } from '../format.ts'
import { migrateWrite } from '../migrate.ts'
import type { Database } from '../storages/database.ts'
import { byAge } from './receipts.ts'

/** What the outbox in the storage holds. */
export interface OutboxContents {
  /** Oldest first, as are the writes. */
  readonly receipts: Receipt[]
  /** In this version's shape. */
  readonly writes: WriteRecord[]
  /** The ids of the records that cannot be read, and of the writes that `migrate` has dropped. */
  readonly unread: Set<string>
  readonly dropped: Set<string>
}

/** The write under `key`, unless it has settled or gone. */
export function writeIn(
  database: Database,
  found: Map<string, string>,
  key: string,
): WriteRecord | undefined {
  const text = found.get(key)
  const record = text === undefined ? undefined : database.parse<OutboxRecord>(key, text)
  return record?.state === 'done' ? undefined : record
}

/** Parses the outbox's records, of which few change from one time to the next. */
export class OutboxReader {
  private parsed = new Map<string, { text: string; record: OutboxRecord }>()

  /** What cannot be read is reported and left intact. */
  read(database: Database, found: Map<string, string>): OutboxContents {
    const { parsed } = this
    const { version, migrate } = database
    const contents: OutboxContents = { receipts: [], writes: [], unread: new Set(), dropped: new Set() }
    this.parsed = new Map()
    for (const [key, text] of found)
      if (key.startsWith(OUTBOX))
        try {
          const last = parsed.get(key)
          const record = last?.text === text ? last.record : database.parse<OutboxRecord>(key, text)
          this.parsed.set(key, { text, record })
          if (record.state === 'done') contents.receipts.push(record)
          else if (record.v > version) throw new Error(`version ${record.v} of the app wrote it`)
          else {
            const migrated = record.v < version ? migrateWrite(record, version, migrate) : record
            contents.writes.push(migrated ?? record)
            if (!migrated) contents.dropped.add(record.id)
          }
        } catch (cause) {
          contents.unread.add(key.slice(OUTBOX.length))
          const problem = `the queued write "${key}" cannot be read`
          database.complain('parse', withRemedy(problem, DEV && 'It is left intact, and is not sent'), cause)
        }
    contents.receipts.sort(byAge)
    contents.writes.sort((a, b) => a.seq - b.seq)
    return contents
  }
}

import { getOutbox, type OutboxWrite } from '@restweave/core/persist'
import { useResource } from '@restweave/react'
import { reason } from '../format.ts'
import { cache } from '../resources.ts'

const outbox = getOutbox(cache)

export function Outbox() {
  const { writes, failed } = useResource(outbox)
  const all = [...writes, ...failed]
  return (
    <>
      <div className="subhead">
        <h3>Outbox</h3>
        <span className="muted">{all.length ? 'Kept in IndexedDB' : 'Empty: the server has every edit'}</span>
      </div>
      <ol className="outbox scroll" aria-label="Outbox">
        {all.map((write) => (
          <Write key={write.key} write={write} />
        ))}
      </ol>
    </>
  )
}

function Write({ write }: { write: OutboxWrite }) {
  const { key, resource, handler, id, body, status, error, isStored } = write
  const values = Object.values(body ?? {}).join(', ')
  return (
    <li data-status={status}>
      <code>
        {resource}.{handler}({handler === 'create' ? '' : id})
      </code>{' '}
      <span className="tag">{isStored ? status : 'storing'}</span>{' '}
      <small>{error ? reason(error) : values}</small>{' '}
      <span className="actions">
        {status === 'held' && (
          <button className="link" onClick={() => outbox.retry(key)}>
            Retry
          </button>
        )}
        {status !== 'sending' && (
          <button className="link" onClick={() => outbox.discard(key)}>
            Discard
          </button>
        )}
      </span>
    </li>
  )
}

import { useResource } from '@restweave/react'
import { count } from '../format.ts'
import { cache } from '../resources.ts'
import { conditions } from './conditions.ts'
import { log, type LogEntry } from './log.ts'
import { Outbox } from './Outbox.tsx'
import { pendingWrites } from './pending-writes.ts'

export function NetworkPanel() {
  const { latency } = useResource(conditions)
  const { entries, requests } = useResource(log)

  return (
    <>
      <div className="conditions">
        <label className="latency">
          <span>Latency</span>
          <input
            type="range"
            max={3000}
            step={250}
            value={latency}
            aria-valuetext={`${latency} milliseconds`}
            onChange={(event) => conditions.set('latency', event.target.valueAsNumber)}
          />
          <span aria-hidden>{count(latency)} ms</span>
        </label>
        <Switch name="reorder" label="Reorder answers" hint="Held for 2 s, then last first" />
        <Switch name="failWrites" label="Fail writes" hint="Each is refused with a 403" />
        <Switch name="offline" label="Offline" hint="Stays on through a reload" />
      </div>
      <Totals requests={requests} />
      <Outbox />
      <div className="subhead">
        <h3>Log</h3>
        <button className="link" onClick={() => cache.invalidate()}>
          Refetch all
        </button>
        <button className="link" aria-label="Clear the log" onClick={() => log.reset()}>
          Clear
        </button>
      </div>
      <ol className="log scroll" aria-label="Log" tabIndex={0}>
        {entries.map((entry) => (
          <LogLine key={entry.id} {...entry} />
        ))}
      </ol>
    </>
  )
}

function Switch(props: { name: 'reorder' | 'failWrites' | 'offline'; label: string; hint: string }) {
  const { name, label, hint } = props
  const isOn = useResource(conditions.at(name))
  return (
    <label className="switch">
      <span>
        {label} <small>{hint}</small>
      </span>
      <input
        type="checkbox"
        role="switch"
        id={name}
        checked={isOn}
        onChange={() => conditions.toggle(name)}
      />
    </label>
  )
}

function Totals({ requests }: { requests: number }) {
  const totals = {
    Requests: requests,
    'Pending writes': useResource(pendingWrites).length,
  }
  return (
    <dl className="totals">
      {Object.entries(totals).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{count(value)}</dd>
        </div>
      ))}
    </dl>
  )
}

function LogLine({ method, text, via, result, ms, overtaken }: LogEntry) {
  const hasFailed = result === 'failed' || Number(result) >= 400
  return (
    <li data-method={method} data-write={result === undefined ? 'pending' : hasFailed ? 'error' : undefined}>
      <b className="method">{method}</b> <code title={text}>{text}</code>{' '}
      <span className="result">{result ?? '…'}</span>{' '}
      <small>
        {via}
        {ms !== undefined && ` · ${count(Math.round(ms))} ms`}
        {overtaken && <em> · overtaken</em>}
      </small>
    </li>
  )
}

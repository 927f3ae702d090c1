import { connectStream, type StreamMessage } from '@restweave/core/rxjs'
import { distinctUntilChanged, filter, NEVER, Observable, share, switchMap } from 'rxjs'
import { airports, routes } from '../resources.ts'
import { online } from './conditions.ts'
import { record } from './log.ts'
import { pageId } from './wire.ts'

type Message = StreamMessage & { resource?: string }

const serverEvents = new Observable<Message>((subscriber) => {
  const source = new EventSource(`/api/events?page=${pageId}`)
  source.onopen = () => subscriber.next({ type: 'open' })
  source.onmessage = ({ data }) => subscriber.next(JSON.parse(data))
  return () => source.close()
})

const isOnline = new Observable<boolean>((subscriber) => {
  subscriber.next(online.get())
  return online.subscribe(() => subscriber.next(online.get()))
})

/** What other browsers write, for as long as there is a connection. */
export const feed = isOnline.pipe(
  distinctUntilChanged(),
  switchMap((isUp) => (isUp ? serverEvents : NEVER)),
  share(),
)

function describe(message: Message): string {
  if (message.type === 'open') return 'Listening for edits'
  const { id } = (message.type === 'upsert' ? message.data : message) as { id: string }
  return `${message.type} /${message.resource}/${id}`
}

export function followFeed(): void {
  for (const resource of [airports, routes])
    connectStream(
      resource,
      feed.pipe(filter((message) => message.type === 'open' || message.resource === resource.config.name)),
    )
  feed.subscribe((message) =>
    record({
      method: 'SSE',
      text: describe(message),
      via: 'connectStream',
      result: message.type === 'open' ? 'open' : 'push',
    }),
  )
}

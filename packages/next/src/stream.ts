// What the server fetches while it streams goes out in pieces, each just ahead of the HTML that was made from it.
// A piece is a script element that holds JSON and never runs, so a content security policy has nothing to allow.

import { serializeSnapshot, type Cache, type Snapshot } from '@restweave/core'
import { dehydrateNews } from '@restweave/core/internal'
import type { Html } from '@restweave/react/internal'
import { createElement, type ReactElement } from 'react'

export interface Piece extends Snapshot {
  /** The id of the provider whose cache it is from. */
  readonly provider: string
  /** The ids of the hooks that were rendered with no data. */
  readonly empty: readonly string[]
}

const CLASS = 'restweave-data'

/** JSON holds no line break, so one shows that the browser has the whole of a piece. */
const END = '\n'

const hasNoData = (state: unknown): boolean =>
  /^(idle|loading)$/.test((state as { status?: string } | undefined)?.status ?? '')

/** The server's side of one page. */
export class PieceWriter implements Html {
  private readonly news: () => Snapshot
  private readonly empty: string[] = []
  private isFirst = true

  constructor(
    private readonly provider: string,
    readonly cache: Cache,
  ) {
    this.news = dehydrateNews(cache)
  }

  catchUp(): void {}

  readonly sourceFor: Html['sourceFor'] = (id, source) => {
    // `<Remote>` reads an array of states.
    if ([source.preview?.()].flat().some(hasNoData)) this.empty.push(id)
    return source
  }

  readonly flush = (): ReactElement | null => {
    const piece: Piece = { ...this.news(), provider: this.provider, empty: this.empty.splice(0) }
    // Even an empty piece tells the browser the server's time.
    if (!this.isFirst && !piece.tables.length && !piece.empty.length) return null
    this.isFirst = false
    return createElement('script', {
      type: 'application/json',
      className: CLASS,
      dangerouslySetInnerHTML: { __html: serializeSnapshot(piece) + END },
    })
  }
}

let elements: HTMLCollection | undefined
let count = 0
let isOver = false
const untaken = new Map<string, Piece[]>()

/** The pieces that have arrived for a provider. Each is given once, so none reaches the next user's cache. */
export function takePieces(provider: string): Piece[] {
  if (!isOver) {
    elements ??= document.getElementsByClassName(CLASS)
    for (let text; (text = elements[count]?.textContent)?.endsWith(END); count++) {
      const piece = JSON.parse(text) as Piece
      untaken.set(piece.provider, [...(untaken.get(piece.provider) ?? []), piece])
    }
    isOver = document.readyState !== 'loading'
  }
  const pieces = untaken.get(provider) ?? []
  untaken.delete(provider)
  return pieces
}

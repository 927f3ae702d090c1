import { follow, IDLE, type Progress, type Source } from '#binding-kit'

/** What one component last showed, whichever view it came from. */
export interface Memory {
  shown?: Progress | undefined
}

export interface ReadOptions {
  select?: ((state: never) => unknown) | undefined
  keepPrevious?: boolean | undefined
}

let isRendering = false

/** Changes the cache in the middle of a render, when React forbids updates to other components. */
export function duringRender(change: () => void): void {
  isRendering = true
  try {
    change()
  } finally {
    isRendering = false
  }
}

const isBare = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype)

const isShallowEqual = (a: unknown, b: unknown): boolean =>
  isBare(a) &&
  isBare(b) &&
  Array.isArray(a) === Array.isArray(b) &&
  Object.keys(a).length === Object.keys(b).length &&
  Object.keys(a).every((key) => key in b && Object.is(a[key], b[key]))

/** One component's reading of one view, in the form that `useSyncExternalStore` takes. */
export class Reader {
  isSubscribed = false
  private previous: Progress | undefined
  private state: unknown
  private select: ReadOptions['select']
  private selected: unknown
  private resting: Progress | undefined
  private sourceForHtml: Source | undefined

  constructor(
    private readonly source: Source | null | undefined,
    private readonly memory: Memory,
    /** Finds what the HTML is made from, if that may not be the source. */
    private readonly findForHtml?: () => Source,
  ) {
    const { shown } = memory
    if (shown?.data !== undefined) this.previous = { ...shown, isFetching: true, isPrevious: true }
  }

  readonly subscribe = (onChange: () => void): (() => void) => {
    const { source } = this
    const unsubscribe = source && follow(source, () => (isRendering ? queueMicrotask(onChange) : onChange()))
    this.isSubscribed = true
    return () => {
      this.isSubscribed = false
      unsubscribe?.()
    }
  }

  /** `forHtml` is set on the server and during hydration, which must agree. */
  read({ select, keepPrevious }: ReadOptions, forHtml?: boolean): unknown {
    const { isSubscribed } = this
    const source = (forHtml && (this.sourceForHtml ??= this.findForHtml?.())) || this.source
    let state = (
      !source ? IDLE : isSubscribed || !source.preview ? source.getState() : source.preview()
    ) as Progress
    if (source?.preview) {
      if (state.status !== 'loading') {
        this.previous = undefined
        // Data may go stale between the two, so neither shows a background refetch.
        if (forHtml && state.isFetching) {
          const resting = { ...state, isFetching: false }
          state = isShallowEqual(this.resting, resting) ? this.resting! : (this.resting = resting)
        }
      } else if (keepPrevious) state = this.previous ?? state
    }
    if (isSubscribed) this.memory.shown = keepPrevious && source?.preview ? state : undefined
    if (!select) return state
    if (state !== this.state || select !== this.select) {
      const selected = select(state as never)
      if (!isShallowEqual(this.selected, selected)) this.selected = selected
      this.state = state
      this.select = select
    }
    return this.selected
  }
}

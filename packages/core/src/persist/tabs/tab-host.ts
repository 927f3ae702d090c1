/** How tabs reach each other. Tests pass their own, to decide when a message arrives or a tab closes. */
export interface TabHost {
  /** Joins a channel, as `BroadcastChannel` does. Messages are plain JSON values. */
  join(name: string, receive: (message: unknown) => void): { post(message: unknown): void; close(): void }
  /**
   * Asks for a lock, and calls `granted` later. The returned function gives it up, or stops asking.
   * It is exclusive, but several may hold it at once if all ask for it as `shared`.
   */
  lock(name: string, granted: () => void, mode?: 'shared'): () => void
}

/** For storage that no other tab can see. */
export const alone: TabHost = {
  join: () => ({ post() {}, close() {} }),
  lock(_, granted) {
    queueMicrotask(granted)
    return () => {}
  },
}

export const systemTabs: TabHost = {
  join(name, receive) {
    if (typeof BroadcastChannel === 'undefined') return alone.join(name, receive)
    let channel: (BroadcastChannel & { unref?(): void }) | undefined = new BroadcastChannel(name)
    channel.onmessage = ({ data }) => receive(data)
    channel.unref?.()
    return {
      post: (message) => channel?.postMessage(message),
      close: () => (channel = void channel?.close()),
    }
  },
  lock(name, granted, mode) {
    const locks = globalThis.navigator?.locks
    if (!locks) return alone.lock(name, granted)
    const controller = new AbortController()
    const { signal } = controller
    const held = (): Promise<unknown> | undefined => {
      if (signal.aborted) return
      granted()
      return new Promise((resolve) => signal.addEventListener('abort', resolve))
    }
    // Where locks are forbidden, it is as if there were none.
    locks.request(name, { signal, mode: mode ?? 'exclusive' }, held).catch(() => signal.aborted || granted())
    return () => controller.abort()
  },
}

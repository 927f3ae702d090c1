import { useInsertionEffect, useRef, useState } from 'react'

/** How the latest call of a mutation stands: a union on `status`. */
export type MutationState<Data, Failure = Error> =
  | {
      readonly status: 'idle'
      readonly isPending: false
      readonly data: undefined
      readonly error: undefined
    }
  | {
      readonly status: 'pending'
      readonly isPending: true
      readonly data: undefined
      readonly error: undefined
    }
  | { readonly status: 'success'; readonly isPending: false; readonly data: Data; readonly error: undefined }
  | { readonly status: 'error'; readonly isPending: false; readonly data: undefined; readonly error: Failure }

/** What {@link useMutation} gives. Its functions never change. */
export type Mutation<Args extends unknown[], Data, Failure = Error> = MutationState<Data, Failure> & {
  /** Runs the mutation. It never rejects: a failure shows in `error`, and resolves to `undefined`. */
  readonly mutate: (...args: Args) => Promise<Data | undefined>
  /** Runs the mutation, and rejects if it fails. */
  readonly mutateAsync: (...args: Args) => Promise<Data>
  /** Goes back to `idle`. A call that is under way goes on, unreported. */
  readonly reset: () => void
}

const stateOf = (status: string, data?: unknown, error?: unknown): object => ({
  status,
  isPending: status === 'pending',
  data,
  error,
})

const IDLE = /* @__PURE__ */ stateOf('idle')

/**
 * Tracks the status and error of a write, or of any async function. Every call runs, and the latest is reported.
 *
 * @example const { mutate, isPending, error } = useMutation((title: string) => api.patch(id, { title }))
 */
export function useMutation<Args extends unknown[], Data, Failure = Error>(
  run: (...args: Args) => Data | PromiseLike<Data>,
): Mutation<Args, Data, Failure> {
  const [state, setState] = useState(IDLE)
  const latest = useRef(run)
  // Runs before the effects that might call `mutate`, and is silent on the server.
  useInsertionEffect(() => {
    latest.current = run
  })
  const [actions] = useState(() => {
    let calls = 0
    async function mutateAsync(...args: Args): Promise<Data> {
      const call = ++calls
      setState(stateOf('pending'))
      try {
        const data = await latest.current(...args)
        if (call === calls) setState(stateOf('success', data))
        return data
      } catch (error) {
        if (call === calls) setState(stateOf('error', undefined, error))
        throw error
      }
    }
    return {
      mutateAsync,
      mutate: (...args: Args) => mutateAsync(...args).catch(() => undefined),
      reset() {
        calls++
        setState(IDLE)
      },
    }
  })
  return { ...state, ...actions } as Mutation<Args, Data, Failure>
}

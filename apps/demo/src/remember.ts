interface Remembered<Value> {
  getState(): Value
  subscribe(listener: (value: Value) => void): unknown
}

/** The second window has storage of its own, so it hears of edits only as another browser would. */
export const device = new URLSearchParams(location.search).has('second') ? 'demo-second' : 'demo'

/** Keeps a local state in `localStorage`, across reloads and tabs. `restore` puts a stored value back. */
export function remember<Value>(
  name: string,
  state: Remembered<Value>,
  restore: (value: Value) => void,
): void {
  const key = `restweave:${device}:${name}`
  const read = (): void => {
    try {
      restore({ ...state.getState(), ...JSON.parse(localStorage.getItem(key) ?? '{}') })
    } catch {
      // With storage blocked or spoilt, the page starts from its defaults.
    }
  }
  read()
  addEventListener('storage', (event) => event.key === key && read())
  state.subscribe((value) => {
    try {
      localStorage.setItem(key, JSON.stringify(value))
    } catch {
      // It then lasts as long as the page does.
    }
  })
}

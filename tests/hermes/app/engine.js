/* global HermesInternal */
// What a React Native app has, and this older, bare Hermes lacks. Nothing that an app lacks is added:
// there is no TextDecoder or WeakRef, and AbortSignal has no `any`.

Object.defineProperty(Array.prototype, 'at', {
  value(index) {
    return this[index < 0 ? this.length + index : index]
  },
})
globalThis.queueMicrotask = (callback) => void Promise.resolve().then(callback)
Promise.allSettled = (promises) =>
  Promise.all(
    promises.map((promise) =>
      Promise.resolve(promise).then(
        (value) => ({ status: 'fulfilled', value }),
        (reason) => ({ status: 'rejected', reason }),
      ),
    ),
  )
const clearTimer = clearTimeout
globalThis.clearTimeout = (timer) => timer != null && clearTimer(timer)
globalThis.performance = { now: Date.now }
globalThis.console = {
  log: print,
  error: print,
  assert() {},
  // platform.js takes React Native's polyfills without the rest of it, and knows.
  warn: (message) => /^Deep imports/.test(message) || print(message),
}
HermesInternal.enablePromiseRejectionTracker({
  allRejections: true,
  onUnhandled: (_, error) => print(`unhandled: ${error.stack}`),
})
globalThis.window = globalThis.self = globalThis

// Import this first. Vitest's happy-dom environment would replace `fetch` too, and these tests want the real one.
import { Window } from 'happy-dom'

const window = new Window()

Object.assign(globalThis, { window, document: window.document })
Object.defineProperty(globalThis, 'navigator', { value: window.navigator, configurable: true })

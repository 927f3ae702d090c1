// Import this first. Vitest's happy-dom environment would replace `fetch` too, and these tests want the real one.
import { Window } from 'happy-dom'

const window = new Window()
const { document, Element, SVGElement } = window

Object.assign(globalThis, { window, document, Element, SVGElement })

// React and Vue look for a DOM as they load, so the app imports this first.
import { Window } from 'happy-dom'

const window = new Window()
const { document, navigator, Element, SVGElement } = window
for (const [name, value] of Object.entries({ window, document, navigator, Element, SVGElement })) {
  Object.defineProperty(globalThis, name, { value, configurable: true })
}

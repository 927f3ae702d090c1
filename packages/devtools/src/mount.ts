import { RestError, type Cache } from '@restweave/core'
import { patch } from './dom.ts'
import { frame } from './frame.ts'
import { Session } from './session.ts'
import { STYLES } from './styles.ts'

/** Options of {@link mountDevtools}. */
export interface DevtoolsOptions {
  /** The element that the panel fills. Without one, it floats over the foot of the page. */
  target?: Element | undefined
  /** Whether it starts open (`true` with a `target`, and otherwise `false`). */
  open?: boolean | undefined
}

/** However often the cache changes, the panel is drawn at most once in this many milliseconds. */
const REDRAW = 100
/** No event tells of a new subscriber, or of data growing older. */
const TICK = 1000

function addStyles(root: ShadowRoot): void {
  // A content security policy may forbid a style element, but test environments have nothing else.
  if (!root.adoptedStyleSheets)
    return root.append(Object.assign(document.createElement('style'), { textContent: STYLES }))
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(STYLES)
  root.adoptedStyleSheets = [sheet]
}

export function mountPanel(cache: Cache, { target, open = !!target }: DevtoolsOptions = {}): () => void {
  if (target !== undefined && !target?.append)
    throw new RestError('invalid', `mountDevtools: target must be an element, not ${String(target)}`)
  const host = document.createElement('restweave-devtools')
  const root = host.attachShadow({ mode: 'open' })
  const container = root.appendChild(document.createElement('div'))
  let timer: ReturnType<typeof setTimeout> | undefined

  function draw(focus?: string): void {
    clearTimeout(timer)
    timer = undefined
    const hadFocus = !!root.activeElement
    patch(container, [frame(session)])
    // The keyboard must not drop out of the panel because the control that it was on has gone.
    if (focus || (hadFocus && !root.activeElement))
      root.querySelector<HTMLElement>(focus ?? '[role=tabpanel]')?.focus()
  }
  const drawSoon = (): void => void (timer ??= setTimeout(draw, REDRAW))

  const session = new Session(cache, { draw, drawSoon }, open)
  const ticker = setInterval(() => session.isOpen && drawSoon(), TICK)
  host.toggleAttribute('floating', !target)
  // The page's own shortcuts must not fire on what is typed here.
  host.addEventListener('keydown', (event) => event.stopPropagation())
  addStyles(root)
  ;(target ?? document.body ?? document.documentElement).append(host)
  draw()

  return () => {
    session.end()
    clearInterval(ticker)
    clearTimeout(timer)
    host.remove()
  }
}

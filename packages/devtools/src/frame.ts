import type { NetworkCondition } from '@restweave/core/inspect'
import { badge, button } from './controls.ts'
import { h, type Tag } from './dom.ts'
import type { Session, TabName } from './session.ts'
import { entitiesTab } from './tabs/entities.ts'
import { outboxTab } from './tabs/outbox.ts'
import { requestsTab } from './tabs/requests.ts'
import { viewsTab } from './tabs/views.ts'

const TABS: Record<TabName, (session: Session) => Tag> = {
  Entities: entitiesTab,
  Views: viewsTab,
  Requests: requestsTab,
  Outbox: outboxTab,
}

const NETWORKS: Record<NetworkCondition, string> = {
  normal: 'Normal',
  slow: 'Slow',
  failing: 'Failing',
  refusing: 'Refusing writes',
  offline: 'Offline',
}

const SELECTED_TAB = '[role=tab][aria-selected=true]'

function tabList(session: Session): Tag {
  const names = Object.keys(TABS) as TabName[]
  const at = names.indexOf(session.tab)
  const { writes, failed } = session.outbox.getState()
  const queued = writes.length + failed.length
  const turnTo = (tab: TabName): void => session.choose({ tab, page: 0 }, SELECTED_TAB)
  function onkeydown(event: KeyboardEvent): void {
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key]
    if (to === undefined) return
    event.preventDefault()
    turnTo(names.at(to % names.length) ?? session.tab)
  }
  const tabs = names.map((name, index) =>
    button(name === 'Outbox' && queued ? `${name} (${queued})` : name, () => turnTo(name), {
      role: 'tab',
      'aria-selected': index === at,
      tabindex: index === at ? 0 : -1,
    }),
  )
  return h('div', { role: 'tablist', onkeydown }, tabs)
}

function networkChoice(session: Session): Tag {
  const value = session.inspector.getNetwork()
  const onchange = ({ target }: Event): void =>
    session.setNetwork((target as HTMLSelectElement).value as NetworkCondition)
  const options = Object.entries(NETWORKS).map(([value, text]) => h('option', { value }, text))
  return h(
    'label',
    { class: value === 'normal' ? 'network' : 'network altered' },
    'Network',
    h('select', { value, onchange }, options),
  )
}

/** A network that was left altered shows here too, or it would pass for a fault of the app. */
function launcher(session: Session): Tag {
  const network = session.inspector.getNetwork()
  return h(
    'button',
    { type: 'button', class: 'launcher', onclick: () => session.choose({ isOpen: true }, SELECTED_TAB) },
    'Restweave devtools',
    network !== 'normal' && badge(NETWORKS[network], 'busy'),
  )
}

export function frame(session: Session): Tag {
  const { tab, isOpen, isTall } = session
  if (!isOpen) return launcher(session)
  const close = (): void => session.choose({ isOpen: false }, '.launcher')
  function onkeydown({ key, target }: KeyboardEvent): void {
    // In a field, Escape is for what was typed.
    const isTyping = (target as Element).matches('textarea, input:not(:placeholder-shown)')
    if (key === 'Escape' && !isTyping) close()
  }
  return h(
    'section',
    { class: isTall ? 'panel tall' : 'panel', 'aria-label': 'Restweave devtools', onkeydown },
    h(
      'div',
      { class: 'head' },
      h('strong', {}, 'Restweave'),
      tabList(session),
      networkChoice(session),
      button('Invalidate all', () => session.cache.invalidate()),
      button(isTall ? 'Shrink' : 'Expand', () => session.choose({ isTall: !isTall }), { class: 'resize' }),
      button('Close', close),
    ),
    h('div', { key: tab, role: 'tabpanel', 'aria-label': tab, tabindex: -1 }, TABS[tab](session)),
  )
}

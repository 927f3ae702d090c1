import '@fontsource-variable/inter/index.css'
import { getOutbox, indexedDbStorage, persist } from '@restweave/core/persist'
import { mountDevtools } from '@restweave/devtools'
import { createPinia } from 'pinia'
import { StrictMode, type ReactNode } from 'react'
import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { createApp } from 'vue'
import { followFeed } from './network/feed.ts'
import { record } from './network/log.ts'
import { NetworkPanel } from './network/NetworkPanel.tsx'
import { countPendingWrites } from './network/pending-writes.ts'
import { followAddress } from './page/address.ts'
import { flashChanges } from './page/flash.ts'
import { mountGuide } from './page/guide.ts'
import { mountSource } from './page/source.ts'
import { mountStatus } from './page/status.ts'
import { mountMap } from './panes/plain/map.ts'
import { Airports } from './panes/react/Airports.tsx'
import { Routes } from './panes/redux/Routes.tsx'
import { store } from './panes/redux/store.ts'
import Airport from './panes/vue/Airport.vue'
import { device } from './remember.ts'
import { airports, cache, routes } from './resources.ts'

const find = (selector: string): HTMLElement => document.querySelector(selector)!

const render = (selector: string, app: ReactNode): void =>
  createRoot(find(selector)).render(<StrictMode>{app}</StrictMode>)

mountDevtools(cache)
countPendingWrites()
await persist(cache, {
  storage: indexedDbStorage(device),
  resources: [airports, routes],
  onError: ({ message }) => record({ method: 'NOTE', text: message, via: 'persist', result: '' }),
})
followFeed()
followAddress(document.querySelector('#guide a')!)

render('#react .body', <Airports />)
render(
  '#redux .body',
  <Provider store={store}>
    <Routes />
  </Provider>,
)
createApp(Airport).use(createPinia()).mount('#vue .body')
mountMap(find('#plain .body'))

render('#network .body', <NetworkPanel />)
mountGuide(find('#guide'), getOutbox(cache).getState().writes.length)
mountStatus(find('#status'))
mountSource(document.querySelector('dialog')!)
flashChanges()

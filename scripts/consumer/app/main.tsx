// One user in every binding at once. Prints what each shows before and after an edit.
import './dom.js'
import { createAxiosClient } from '@restweave/axios-client'
import { createCache, createResource } from '@restweave/core'
import { persist } from '@restweave/core/persist'
import { observe } from '@restweave/core/rxjs'
import { createState } from '@restweave/core/state'
import { createFetchStore, restweavePlugin, useResource as useVueResource } from '@restweave/pinia'
import { CacheProvider, useResource } from '@restweave/react'
import { connectToRestResources } from '@restweave/redux'
import assert from 'node:assert/strict'
import { createPinia, defineStore } from 'pinia'
import { act, StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { legacy_createStore as createStore } from 'redux'
import { createApp, h, nextTick } from 'vue'

interface User {
  id: number
  name: string
}

/** Compiles only where `T` is a string, so that a type lost to `any` fails the check. */
const text = <T extends string | undefined>(value: T & (0 extends 1 & T ? never : unknown)): string =>
  value ?? ''

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })
console.error = console.warn = (...words) => assert.fail(words.join(' '))
assert.deepEqual([typeof persist, typeof createState], ['function', 'function'])

const cache = createCache()
const client = createAxiosClient({ baseUrl: 'http://localhost:3000' })
const users = createResource<User>({ name: 'users', url: '/users', client, cache })

const ReactName = () => <p>{text(useResource(users.item(1)).data?.name)}</p>
const reactPane = document.createElement('div')
const reactRoot = createRoot(reactPane)
await act(async () => {
  reactRoot.render(
    <StrictMode>
      <CacheProvider cache={cache}>
        <ReactName />
      </CacheProvider>
    </StrictMode>,
  )
})

const vuePane = document.createElement('div')
const pinia = createPinia().use(restweavePlugin({ cache }))
const vueApp = createApp({
  setup() {
    const user = useVueResource(() => users.item(1))
    return () => h('p', text(user.value.data?.name))
  },
})
vueApp.use(pinia).mount(vuePane)

const useUsers = defineStore(
  'users',
  createFetchStore({ endpoints: (builder) => ({ user: builder.view((id: number) => users.item(id)) }) }),
)
const piniaStore = useUsers(pinia)

const reduxStore = createStore((state: object = {}) => state, connectToRestResources({ users }, { cache }))

let streamed = ''
const subscription = observe(users.item(1)).subscribe((state) => (streamed = text(state.data?.name)))

const printAfter = async (step: () => Promise<unknown>) => {
  await act(step)
  await nextTick()
  const shown = {
    react: reactPane.textContent,
    vue: vuePane.textContent,
    pinia: text(piniaStore.user.data?.name),
    redux: text(reduxStore.getState().restResources.users[1]?.name),
    rxjs: streamed,
  }
  console.log(JSON.stringify(shown))
}

await printAfter(() => piniaStore.userAction(1))
await printAfter(() => users.getApiHandlers().patch(1, { name: 'Grace' }))

subscription.unsubscribe()
vueApp.unmount()
await act(async () => reactRoot.unmount())
// The frameworks' development builds keep timers and channels open.
process.exit()

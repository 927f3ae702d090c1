<script setup lang="ts">
import { useCache, useResource } from 'restweave/pinia'
import { notes, profile } from '#shared/api'

const cache = useCache()
const store = useNotes()
await callOnce(() => store.listAction())

// The second view depends on the first, so the first is awaited.
const me = await useResource(profile.view())
const pinned = useResource(() => (me.value.data ? notes.item(me.value.data.pinnedId) : null))

const user = useCookie('user')
const name = ref('')

async function signIn() {
  user.value = name.value
  await nextTick()
  reloadNuxtApp({ force: true })
}
</script>

<template>
  <main>
    <h1 v-if="me.data">Hello, {{ me.data.name }}</h1>
    <p v-if="pinned.data">Pinned: {{ pinned.data.title }}</p>
    <p v-if="store.list.error" role="alert">
      {{ store.list.error.status === 401 ? 'Please sign in' : store.list.error.message }}
    </p>
    <ul :aria-busy="store.star.isLoading">
      <li v-for="note in store.list.data" :key="note.id">
        <NuxtLink :to="`/notes/${note.id}`">{{ note.title }}</NuxtLink>
        <button @click="store.starAction(note)">Star</button>
      </li>
    </ul>
    <button @click="cache.invalidate()">Refresh</button>
    <form @submit.prevent="signIn">
      <input v-model="name" aria-label="User" pattern="\w+" required /> <button>Sign in</button>
    </form>
  </main>
</template>

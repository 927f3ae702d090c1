import { toReadable } from '@restweave/core'
import { createMemo, createSignal, from } from 'solid-js'
import h from 'solid-js/h'
import { render } from 'solid-js/web'
import { test } from 'vitest'
import { expectToFollow } from './blog.ts'

test('a Solid component follows a view as a signal', () =>
  expectToFollow((posts) => {
    const [id, showPost] = createSignal(1)
    const Title = () => {
      const post = createMemo(() => from(toReadable(posts.item(id()))))
      return h('h1', () => post()()?.data?.title ?? 'Loading')()
    }
    const element = document.createElement('div')
    return { element, showPost, unmount: render(Title, element) }
  }))

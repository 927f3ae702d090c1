import { toReadable } from '@restweave/core'
import { flushSync, mount, unmount } from 'svelte'
import { derived, type Readable } from 'svelte/store'
import { expectTypeOf, test } from 'vitest'
import { expectToFollow, type Posts } from './blog.ts'
import Title from './Title.svelte'

test('a Svelte component follows a view as a store', () =>
  expectToFollow((posts) => {
    const element = document.createElement('div')
    const component = mount(Title, { target: element, props: { posts } })
    flushSync()
    return { element, showPost: component.showPost, unmount: () => unmount(component) }
  }))

const titleOf = (posts: Posts) => derived(toReadable(posts.item(1)), ({ data }) => data?.title)
expectTypeOf(titleOf).returns.toEqualTypeOf<Readable<string | undefined>>()

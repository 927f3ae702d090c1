import '@angular/compiler'
import { AsyncPipe } from '@angular/common'
import { Component, computed, signal, type Type } from '@angular/core'
import { toSignal } from '@angular/core/rxjs-interop'
import { createApplication } from '@angular/platform-browser'
import { toReadable } from '@restweave/core'
import { expect, test } from 'vitest'
import { expectToFollow, startBlog } from './blog.ts'

async function bootstrap<Instance>(component: Type<Instance>) {
  const app = await createApplication()
  const element = document.body.appendChild(document.createElement('div'))
  const { instance } = app.bootstrap(component, element)
  return { element, instance, unmount: () => app.destroy() }
}

test('an Angular component follows a view through the async pipe', () =>
  expectToFollow(async (posts) => {
    class Title {
      id = signal(1)
      post = computed(() => toReadable(posts.item(this.id())))
    }
    Component({ imports: [AsyncPipe], template: `{{ (post() | async)?.data?.title ?? 'Loading' }}` })(Title)
    const { instance, ...mounted } = await bootstrap(Title)
    return { ...mounted, showPost: instance.id.set }
  }))

test("a view is a signal with a value from the start, through Angular's toSignal", async () => {
  const { posts } = await startBlog()
  class Title {
    post = toSignal(toReadable(posts.item(1)), { requireSync: true })
    title = computed(() => this.post().data?.title ?? this.post().status)
  }
  Component({ template: '{{ title() }}' })(Title)
  const { element, unmount } = await bootstrap(Title)

  expect(element.textContent).toBe('loading')
  await expect.poll(() => element.textContent, { timeout: 20_000 }).toBe('Post 1')
  unmount()
})

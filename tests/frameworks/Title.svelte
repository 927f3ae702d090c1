<script>
  import { toReadable } from '@restweave/core'

  let { posts } = $props()
  let id = $state(1)
  const post = $derived(toReadable(posts.item(id)))

  export const showPost = (next) => (id = next)
</script>

<h1>{$post.data?.title ?? 'Loading'}</h1>

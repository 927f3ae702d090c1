import { byOffset } from '@restweave/core'
import { djangoRest, fastApi, laravel, rails } from '@restweave/presets'
import { describe } from 'vitest'
import { conform } from './conformance.ts'
import { resourcesWith } from './resources.ts'
import { useServer } from './servers.ts'

describe('Rails', () =>
  conform(useServer('rails'), { resources: resourcesWith(rails()), lacks: ['filters', 'pages', 'batches'] }))

describe('Laravel', () =>
  conform(useServer('laravel'), { resources: resourcesWith(laravel()), lacks: ['batches'] }))

describe('Django REST framework', () => {
  const fields = { authorId: 'author' }
  conform(useServer('django'), { resources: resourcesWith({ ...djangoRest(), batch: {} }, fields), fields })
})

describe('FastAPI', () =>
  conform(useServer('fastApi'), {
    resources: resourcesWith({ ...fastApi(), pagination: byOffset({ offset: 'skip', pageSize: 3 }) }),
    lacks: ['early total', 'batches'],
  }))

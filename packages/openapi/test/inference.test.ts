import { describe, expect, test } from 'vitest'
import { document, either, raw, readable, schema, User } from './documents.ts'
import { generate } from './harness.ts'

/** The line of config that a reason ends with. */
const remedyIn = (reasons: string[], about: string) =>
  JSON.parse(reasons.find((reason) => reason.includes(about))!.match(/\{"(resources|operations)".*\}/)![0])

describe('the key', () => {
  const withExample = (example: string) => raw({ type: 'string', example })
  test.each([
    ['/labels', 'name', { id: 'integer', name: 'string' }, 'name'],
    ['/issues', 'issue_number', { id: 'integer', number: 'integer' }, 'number'],
    ['/issues', 'index', { id: 'integer', number: 'integer' }, 'number'],
    ['/books', 'bookId', { id: 'integer', title: 'string' }, 'id'],
    ['/books', 'id', { book_id: 'integer', title: 'string' }, 'book_id'],
    ['/books', 'pk', { id: 'integer' }, 'id'],
    ['/users', 'username', { id: 'integer', login: 'string', name: 'string' }, 'login'],
    ['/customers', 'customer', { id: 'string', name: 'string' }, 'id'],
    ['/branches', 'branch', { id: 'integer', name: 'string' }, 'name'],
    ['/members', 'user_id', { id: 'integer', user: { id: 'integer' } }, 'user.id'],
    [
      '/commits',
      'ref',
      { sha: withExample('ab12'), url: withExample('https://example.test/commits/ab12') },
      'sha',
    ],
  ])('of %s/{%s} with %j is %s', async (path, param, Thing, key) => {
    const { report } = await generate(document(readable(path, 'Thing', param), { Thing }))
    expect(report.resources.map((one: any) => one.primaryKey)).toEqual([key])
  })

  test("is not the entity's id where the param is another resource's", async () => {
    const spec = document(
      { ...readable('/users', 'User'), ...readable('/profiles', 'Profile', 'user_id') },
      { User, Profile: { id: 'integer', owner: 'integer' } },
    )
    const { operation } = await generate(spec)
    expect(operation('GET /profiles/{user_id}').as).toBe('endpoint')

    const config = remedyIn([operation('GET /profiles/{user_id}').reason.replace('FIELD', 'owner')], 'key')
    expect((await generate(spec, { config })).resource('profiles').primaryKey).toBe('owner')
  })

  test('repeats across parents unless it is a UUID', async () => {
    const paths = readable('/posts/{postId}/comments', 'Comment')
    const scoped = await generate(document(paths, { Comment: { id: 'integer' } }))
    const shared = await generate(
      document(paths, { Comment: { id: raw({ type: 'string', format: 'uuid' }) } }),
    )
    expect(scoped.code).toContain('scoped: true')
    expect(shared.code).not.toContain('scoped')
  })
})

describe('a relation', () => {
  const withPost = (fields: object, schemas = {}, paths = {}) =>
    document(
      { ...readable('/users', 'User'), ...readable('/posts', 'Post'), ...paths },
      { User, Post: { id: 'integer', ...fields }, ...schemas },
    )
  const short = { id: 'integer', name: 'string' }

  test.each([
    ['a reference', { author: 'User' }, {}, 'author'],
    ['an array of references', { readers: ['User'] }, {}, 'readers'],
    ['a nullable reference', { author: either('User', 'null') }, {}, 'author'],
    ['a reference or an id', { author: either('integer', 'User') }, {}, 'author'],
    ['a short form', { author: 'NestedUser' }, { NestedUser: { ...short, url: 'string' } }, 'author'],
    ['an inline object of its name', { user: short }, {}, 'user'],
    ['a reference in a plain object', { review: { by: 'User' } }, {}, 'review.by'],
    ['a key field', { user_id: 'integer' }, {}, 'user'],
    ['a field of keys', { userIds: ['integer'] }, {}, 'users'],
    ['an id under its name', { user: 'integer' }, {}, 'user'],
  ])('comes from %s', async (_, fields, schemas, name) => {
    expect((await generate(withPost(fields, schemas))).resource('posts').relations).toEqual({
      [name]: 'users',
    })
  })

  test.each([
    ['a look-alike of another name', { sponsor: 'Company' }, { Company: { ...short, email: 'string' } }],
    ['another schema under its name', { user: 'ExternalUser' }, { ExternalUser: short }],
    ['a short form without the key', { author: 'SimpleUser' }, { SimpleUser: { name: 'string' } }],
    [
      'a short form whose key may be absent',
      { author: 'SimpleUser' },
      { SimpleUser: { 'id?': 'integer', name: 'string' } },
    ],
    [
      'a short form with another type of key',
      { author: 'SimpleUser' },
      { SimpleUser: { id: 'string', name: 'string' } },
    ],
    [
      'a union with something else',
      { author: either('User', 'Bot') },
      { Bot: { id: 'integer', model: 'string' } },
    ],
    ['the key of another system', { external_user_id: 'integer' }, {}],
    ['a key of another type', { user_id: 'string' }, {}],
    ['a count', { users: 'integer' }, {}],
  ])('does not come from %s', async (_, fields, schemas) => {
    expect((await generate(withPost(fields, schemas))).resource('posts').relations).toEqual({})
  })

  test('does not come from a schema that could serve for anything', async () => {
    const spec = withPost({ publisher: 'Item', tag: 'Item' }, { Item: short }, readable('/tags', 'Item'))
    expect((await generate(spec)).resource('posts').relations).toEqual({ tag: 'tags' })
  })

  test('does not choose between two resources of one schema', async () => {
    expect(
      (await generate(withPost({ author: 'User' }, {}, readable('/admins', 'User')))).resource('posts')
        .relations,
    ).toEqual({})
  })

  test('reaches a scoped resource only by its name, under the same parent', async () => {
    const Issue = { number: 'integer', title: 'string', milestone: 'Milestone', parent: 'Issue' }
    const spec = withPost(
      { milestone: 'Milestone' },
      { Issue, Milestone: { number: 'integer', due: 'string' } },
      {
        ...readable('/repos/{repo}/issues', 'Issue', 'number'),
        ...readable('/repos/{repo}/milestones', 'Milestone', 'number'),
      },
    )
    const { resource } = await generate(spec)
    expect(resource('issues').relations).toEqual({ milestone: 'milestones' })
    expect(resource('posts').relations).toEqual({})
  })

  test('has an other end where the list can be filtered by its key field', async () => {
    const spec = withPost(
      { user_id: 'integer' },
      {},
      { 'GET /posts': { query: { user_id: 'integer' }, answer: ['Post'] } },
    )
    expect((await generate(spec)).code).toContain("posts: hasMany(() => posts, { foreignKey: 'user_id' })")
  })

  test('goes in a body as the id that the body asks for', async () => {
    const spec = withPost(
      { author: 'User' },
      {},
      { 'POST /posts': { body: { authorId: 'integer' }, answer: 'Post' } },
    )
    expect((await generate(spec)).code).toContain(
      "author: hasOne(() => users, { send: 'id', sendAs: 'authorId' })",
    )
  })

  test.each([
    ['user', { user: 'ExternalUser' }, 'users'],
    ['owner', { owner_id: 'integer' }, 'users'],
    ['parent', { parent_id: 'integer' }, 'posts'],
    ['note', { note: 'Note' }, 'notes'],
  ])(
    'to its %s is in doubt, and is made by the line of config in the report',
    async (name, fields, target) => {
      const schemas = { ExternalUser: short, Note: { id: 'integer', text: 'string' } }
      const spec = withPost(fields, schemas, readable('/books/{bookId}/notes', 'Note'))
      const config = remedyIn((await generate(spec)).resource('posts').reasons, 'stays plain')
      const { relations, reasons } = (await generate(spec, { config })).resource('posts')
      expect(relations).toEqual({ [name]: target })
      expect(reasons.join()).not.toContain('stays plain')
    },
  )

  test('is added, removed or given to a whole schema by the config', async () => {
    const spec = withPost({ author: 'User', owner_id: 'integer', editor: 'Staff' }, { Staff: short })
    const relations = { author: false, owner: { resource: '/users', foreignKey: 'owner_id' } }
    const { resource } = await generate(spec, {
      config: { resources: { '/posts': { relations } }, schemas: { Staff: '/users' } },
    })
    expect(resource('posts').relations).toEqual({ editor: 'users', owner: 'users' })
  })

  test('past the 32nd stays plain data, and the report says so', async () => {
    const fields = Object.fromEntries(Array.from({ length: 33 }, (_, index) => [`by${index}`, 'User']))
    const { relations, reasons } = (await generate(withPost(fields))).resource('posts')
    expect(Object.keys(relations)).toHaveLength(32)
    expect(reasons.join()).toContain('"by32" stays plain')
  })
})

describe('an operation', () => {
  const outcomeOf = async (label: string, operation: unknown, others = {}, config = {}) => {
    const spec = document(
      { ...readable('/users', 'User'), ...others, [label]: operation },
      { User, Job: { id: 'integer', state: 'string' } },
    )
    return (await generate(spec, { config })).operation(label)
  }
  const body = { name: 'string' }

  test.each([
    ['POST /users', { body, answer: 'User' }, 'handler', 'create'],
    ['POST /users', { body, status: 201 }, 'handler', 'create'],
    ['POST /users', { body: ['User'], answer: ['User'] }, 'endpoint', undefined],
    ['POST /users', { body, answer: 'Job' }, 'endpoint', undefined],
    ['POST /users/{userId}', { body, answer: 'User' }, 'handler', 'patch'],
    ['PUT /users/{id}', { body, answer: 'Job' }, 'route', 'replace'],
    ['DELETE /users/{id}', { body }, 'route', 'destroy'],
    ['POST /users/{id}/ban', {}, 'route', 'ban'],
    ['DELETE /users/{id}/roles/{role}', {}, 'route', 'deleteRole'],
    ['POST /users/{id}/remove', {}, 'route', 'removeItem'],
    ['TRACE /users', {}, 'skipped', undefined],
  ])('%s with %j is a %s', async (label, operation, as, name) => {
    const outcome = await outcomeOf(label, operation)
    expect([outcome.as, outcome.name]).toEqual([as, name])
  })

  test.each([
    ['GET /me', 'User'],
    ['GET /users/by-email/{email}', 'User'],
    ['GET /users/{id}/followers', ['User']],
    ['GET /search', { answer: { hits: ['User'], total: 'integer' } }],
  ])('%s stores its answer', async (label, operation) => {
    expect(await outcomeOf(label, operation)).toMatchObject({
      as: 'endpoint',
      reason: expect.stringContaining('stored in users'),
    })
  })

  test.each([
    ['POST /login', { answer: { user: 'User', token: 'string' } }, 'would lose token'],
    ['GET /users/{id}/history', ['User'], 'a past or a possible state'],
    ['GET /users/{id}/{revision}', 'User', 'a past or a possible state'],
    ['POST /users/preview', { body, answer: 'User' }, 'a past or a possible state'],
  ])('%s leaves its answer as plain data', async (label, operation, why) => {
    expect((await outcomeOf(label, operation)).reason).toContain(why)
  })

  test("that removes a team's member deletes no user", async () => {
    const outcome = await outcomeOf(
      'DELETE /teams/{team}/members/{id}',
      {},
      { 'GET /teams/{team}/members': ['User'] },
    )
    expect(outcome.as).toBe('endpoint')
  })

  test('becomes what the config says', async () => {
    const told = (as: string) => ({ operations: { 'POST /users/{id}': { as } } })
    expect(await outcomeOf('POST /users/{id}', { body }, {}, told('put'))).toMatchObject({
      as: 'handler',
      name: 'put',
    })
    expect(await outcomeOf('POST /users/{id}', { body }, {}, told('endpoint'))).toMatchObject({
      as: 'endpoint',
    })
    expect(await outcomeOf('POST /users/{id}', { body }, {}, told('skipped'))).toMatchObject({
      as: 'skipped',
    })
  })
})

test("a user's posts are those of /posts if a post names its user", async () => {
  const paths = { ...readable('/posts', 'Post'), ...readable('/users/{userId}/posts', 'Post') }
  const joined = await generate(document(paths, { Post: { id: 'integer', userId: 'integer' } }))
  const apart = await generate(document(paths, { Post: { id: 'integer', title: 'string' } }))
  expect(joined.report.resources.map((one: any) => one.export)).toEqual(['posts'])
  expect(apart.report.resources.map((one: any) => one.export)).toEqual(['posts', 'userPosts'])
})

test.each([
  ['rows in a nested envelope', { answer: { users: { items: ['User'] } } }, 'User', 'handler'],
  [
    'a paged list that is described by its row',
    { answer: 'User', query: { page: 'integer' } },
    'User',
    'handler',
  ],
  ['an item that is not described', ['User'], { answer: raw({}) }, 'handler'],
  ['rows and an item that are different things', ['User'], 'Membership', 'endpoint'],
])('with %s, the list and the get are one resource or not', async (_, list, get, as) => {
  const schemas = { User, Membership: { id: 'integer', role: 'string' } }
  const { operation } = await generate(document({ 'GET /users': list, 'GET /users/{id}': get }, schemas))
  expect([operation('GET /users').as, operation('GET /users/{id}').as]).toEqual([as, 'handler'])
})

test('a preset is used where its dialect shows, if the project has the presets', async () => {
  const failure = {
    content: { 'application/json': { schema: schema({ detail: [{ loc: ['string'], msg: 'string' }] }) } },
  }
  const spec = document(
    { 'GET /users/': ['User'], 'GET /users/{id}': { answer: 'User', responses: { 422: failure } } },
    { User },
  )
  const codeWith = async (dependencies: object) =>
    (await generate(spec, { files: { 'package.json': { dependencies } } })).code

  expect(await codeWith({ '@restweave/core': '*' })).not.toContain('fastApi')
  expect(await codeWith({ '@restweave/core': '*', '@restweave/presets': '*' })).toContain(
    "{ fastApi } from '@restweave/presets'",
  )
  expect(await codeWith({ restweave: '*' })).toMatch(
    /from 'restweave'\nimport \{ fastApi \} from 'restweave\/presets'/,
  )
})

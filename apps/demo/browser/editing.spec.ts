import { ATLANTA, expect, PENDING, test } from './demo.ts'

for (const pane of ['react', 'redux', 'vue', 'plain'])
  test(`a rename in the ${pane} pane shows everywhere at once with one request, or rolls back`, async ({
    demo,
    server,
  }) => {
    const release = await demo.holdWrites()
    await demo.rename('Peach Field', pane)
    await demo.expectName('Peach Field')
    await expect(demo.total('Pending writes')).toHaveText('1')
    for (const marked of [demo.react, demo.vue, demo.plain, demo.redux])
      await expect(marked.locator(PENDING).first()).toBeVisible()
    expect(await server.read('/airports/ATL')).toMatchObject({ name: ATLANTA })

    release()
    await expect(demo.total('Pending writes')).toHaveText('0')
    expect(await server.read('/airports/ATL')).toMatchObject({ name: 'Peach Field' })

    await demo.toggle('Fail writes').check()
    await demo.rename('Refused', pane)
    await expect(demo[pane].getByText('Rolled back. The network panel is failing writes.')).toBeVisible()
    await demo.expectName('Peach Field')
    expect(demo.requests).toEqual(['PATCH /airports/ATL'])
  })

test('a name with HTML in it stays text', async ({ demo, page }) => {
  const name = '<img src=x onerror="console.log(1)"><b>&amp;'
  const release = await demo.holdWrites()
  await demo.rename(name)
  await expect(demo.outbox).toContainText(name)
  release()
  await demo.expectName(name)
  await demo.react.getByRole('radio', { name: 'ORD' }).check()
  await expect(page.locator('.stop title', { hasText: name })).toHaveCount(1)
  await expect(page.locator('.bars [data-airport=ATL]')).toHaveText(name)
  await expect(page.locator('main img')).toHaveCount(0)
})

test('a new route shows before the server has it, and once after', async ({ demo, server }) => {
  const release = await demo.holdWrites()
  await demo.addRoute('far')
  await expect(demo.vue.locator('li[data-write=pending]')).toContainText('Hector')
  await expect(demo.page.locator('.map .arc')).toHaveCount(174)
  release()
  await expect(demo.total('Pending writes')).toHaveText('0')
  await demo.expectRoutes(174, 'FAR')
  await expect(demo.redux).toContainText('Hector')
  expect(await server.read('/routes?originId=ATL&destinationId=FAR')).toMatchObject([{ flights: 12_000 }])
})

test('a route that the server refuses goes, with the reason', async ({ demo }) => {
  await demo.addRoute('LGA')
  await expect(demo.vue.getByText('Rolled back. There is already a route from ATL to LGA.')).toBeVisible()
  await demo.expectRoutes(173, 'LGA')
  await demo.addRoute('ZZZ')
  await expect(demo.vue.getByText('Rolled back. No airport has the code ZZZ.')).toBeVisible()
  await demo.expectRoutes(173, 'LGA')
  // The browser itself reports each answer of 400 or more.
  for (const line of demo.console.splice(0)) expect(line).toMatch(/status of (422|404)/)
})

test('an edit of flights moves the route in each list', async ({ demo, server }) => {
  await demo.setFlights('ATL to MCO', 20_000)
  await demo.expectRoutes(173, 'MCO')
  await expect(demo.vue.getByRole('listitem').first()).toContainText('20,000')
  await expect
    .poll(() => server.read('/routes?originId=ATL&destinationId=MCO'))
    .toMatchObject([{ flights: 20_000 }])
})

test('a deleted route leaves every pane, and a refused delete puts it back', async ({ demo, server }) => {
  await demo.redux.getByLabel('Delete ATL to LGA').click()
  await demo.expectRoutes(172, 'DFW')
  await demo.vue.getByLabel('Delete ATL to DFW').click()
  await demo.expectRoutes(171, 'MCO')
  await expect(demo.total('Pending writes')).toHaveText('0')
  expect(demo.requests.map((line) => line.split(' ')[0])).toEqual(['DELETE', 'DELETE'])
  expect(await server.read('/routes?originId=ATL')).toHaveLength(171)

  await demo.toggle('Fail writes').check()
  await demo.redux.getByLabel('Delete ATL to MCO').click()
  await expect(demo.redux.getByText('Rolled back')).toBeVisible()
  await demo.expectRoutes(171, 'MCO')
})

test('after a delete, turning the page skips no route', async ({ demo, server }) => {
  const ends = demo.redux.locator('li > :nth-child(2) .code')
  await demo.redux.getByLabel('Delete ATL to LGA').click()
  await expect(demo.total('Pending writes')).toHaveText('0')
  const busiest = await server.read('/routes?originId=ATL&_sort=flights&_order=desc&_limit=12')
  const codes = busiest.map(({ destinationId }) => destinationId)
  await demo.redux.getByLabel('Next page').click()
  await expect(ends).toHaveText(codes.slice(6))
  await demo.redux.getByLabel('Previous page').click()
  await expect(ends).toHaveText(codes.slice(0, 6))
})

test('edits from another browser arrive over SSE', async ({ demo, other }) => {
  await other.rename('Peach Field')
  await demo.expectName('Peach Field')
  await expect(demo.log.first()).toContainText('upsert /airports/ATL')
  expect(demo.requests).toEqual([])
  await expect(demo.page.locator('[data-step=second]')).toHaveAttribute('data-done')

  await other.addRoute('FAR')
  await demo.expectRoutes(174, 'FAR')
  await other.redux.getByLabel('Delete ATL to FAR').click()
  await demo.expectRoutes(173, 'LGA')
  await other.addRoute('TWF')
  await demo.expectRoutes(174, 'TWF')
})

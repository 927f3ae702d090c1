import { expect, test } from './demo.ts'

test('the devtools show an edit on top of its confirmed row, and why the page sent its requests', async ({
  demo,
  page,
}) => {
  const release = await demo.holdWrites()
  await demo.rename('Peach Field')
  await page.getByRole('button', { name: 'Restweave devtools' }).click()
  const panel = page.getByRole('region', { name: 'Restweave devtools' })
  await panel.getByRole('searchbox').fill('peach')
  await panel.getByRole('button', { name: /^ATL pending/ }).click()
  await expect(panel.getByRole('row', { name: /^name/ })).toContainText(/Hartsfield.*Peach Field/)
  release()
  await panel.getByRole('tab', { name: 'Requests' }).click()
  await expect(panel.getByRole('row', { name: /airports.patch/ })).toContainText('The app called it')
})

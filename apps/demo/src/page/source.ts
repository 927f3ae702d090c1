import { highlight } from 'sugar-high'

const texts = import.meta.glob<string>(['../panes/**', '../{resources,filters}.ts', '../network/feed.ts'], {
  query: '?raw',
  import: 'default',
  eager: true,
})

/** Opens the files that a `data-source` button names, exactly as they were built. */
export function mountSource(dialog: HTMLDialogElement): void {
  const tabs = dialog.querySelector('.tabs')!
  const code = dialog.querySelector('code')!
  const copy = dialog.querySelector<HTMLButtonElement>('.copy')!
  let text = ''

  function tabFor(path: string): HTMLButtonElement {
    const tab = document.createElement('button')
    tab.textContent = path.split('/').at(-1)!
    tab.addEventListener('click', () => {
      for (const other of tabs.children) other.ariaPressed = String(other === tab)
      text = texts[`../${path}`]!
      // The highlighter escapes its input, which is this page's own source.
      code.innerHTML = highlight(text.trimEnd())
      code.parentElement!.scrollTo(0, 0)
      copy.textContent = 'Copy'
    })
    return tab
  }

  for (const button of document.querySelectorAll<HTMLElement>('[data-source]'))
    button.addEventListener('click', () => {
      const files = button.dataset.source!.split(' ').map(tabFor)
      tabs.replaceChildren(...files)
      dialog.showModal()
      files[0]!.click()
    })

  copy.addEventListener('click', () =>
    navigator.clipboard.writeText(text).then(
      () => (copy.textContent = 'Copied'),
      () => (copy.textContent = 'Not allowed'),
    ),
  )
  dialog.addEventListener('click', ({ target }) => target === dialog && dialog.close())
}

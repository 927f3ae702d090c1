import { button } from '../controls.ts'
import { h, type Tag } from '../dom.ts'
import { HIDDEN } from '../secrets.ts'
import type { Session } from '../session.ts'
import { toPlain } from '../text.ts'

type Fields = Record<string, unknown>

/** Only what was edited is taken, since the text of the rest may stand for a date or a credential. */
function editedFields(original: string, text: string): Fields {
  const before = JSON.parse(original) as Fields
  const after = JSON.parse(text) as Fields | null
  if (typeof after !== 'object' || !after || Array.isArray(after)) throw new Error('A row must be an object.')
  const edited = Object.keys({ ...before, ...after }).filter(
    (field) => JSON.stringify(before[field]) !== JSON.stringify(after[field]),
  )
  const partlyHidden = edited.find((field) => JSON.stringify(after[field])?.includes(HIDDEN))
  if (partlyHidden)
    throw new Error(`"${partlyHidden}" holds a hidden value. Replace it, or leave the field as it was.`)
  return Object.fromEntries(edited.map((field) => [field, after[field]]))
}

export function startEditing(session: Session): void {
  const { selection, inspector } = session
  const row = selection && inspector.entity(selection.resource, selection.id)?.confirmedRow
  if (!row) return
  const original = JSON.stringify(toPlain(row), null, 2)
  session.choose({ selection: { ...selection, editor: selection.editor ?? { original } } }, 'textarea')
}

export function editor(session: Session): Tag | undefined {
  if (!session.selection?.editor) return
  const { resource, id } = session.selection
  const { original, problem } = session.selection.editor
  const close = (): void => session.choose({ selection: { resource, id } }, '.edit')
  function onsubmit(event: SubmitEvent): void {
    event.preventDefault()
    const text = (event.target as HTMLFormElement).querySelector('textarea')?.value ?? original
    try {
      session.inspector.edit(resource, id, editedFields(original, text))
      close()
    } catch (error) {
      session.choose({ selection: { resource, id, editor: { original, problem: (error as Error).message } } })
    }
  }
  return h(
    'form',
    { onsubmit },
    h('textarea', {
      value: original,
      rows: Math.min(original.split('\n').length, 12),
      spellcheck: false,
      'aria-label': 'The confirmed row, as JSON',
      onkeydown: ({ key }) => void (key === 'Escape' && close()),
    }),
    problem && h('p', { role: 'alert', class: 'error' }, problem),
    h(
      'div',
      { class: 'badges' },
      h('button', { type: 'submit' }, 'Apply'),
      button('Cancel', close),
      h('small', {}, 'This changes the cache, and sends nothing.'),
    ),
  )
}

import { useRef, useState, type InputHTMLAttributes, type KeyboardEvent, type ReactNode } from 'react'
import { flushSync } from 'react-dom'

interface Props extends InputHTMLAttributes<HTMLInputElement> {
  label: string
  value: string | number
  onSave(value: string): unknown
  children?: ReactNode
}

/** A button that turns into a field. Enter saves, and Escape or leaving the field does not. */
export function Editable({ label, value, onSave, children, className = '', ...input }: Props) {
  const [isEditing, setEditing] = useState(false)
  const button = useRef<HTMLButtonElement>(null)

  function close() {
    flushSync(() => setEditing(false))
    button.current?.focus()
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    const field = event.currentTarget
    if (event.key === 'Escape') close()
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return
    // Or the same key would press the button that takes the focus.
    event.preventDefault()
    field.value = field.value.trim()
    if (!field.reportValidity()) return
    close()
    if (field.value !== String(value)) onSave(field.value)
  }

  return isEditing ? (
    <input
      {...input}
      className={`editing ${className}`}
      aria-label={label}
      defaultValue={value}
      required
      maxLength={80}
      autoFocus
      enterKeyHint="done"
      onFocus={(event) => event.target.select()}
      onBlur={() => setEditing(false)}
      onKeyDown={onKeyDown}
    />
  ) : (
    <button ref={button} className={`editable ${className}`} title={label} onClick={() => setEditing(true)}>
      {children}
      <span className="hidden"> {label}</span>
    </button>
  )
}

import { useEffect, useEffectEvent, useRef } from 'react'

/** A button that presses itself when it is scrolled into view. */
export function LoadMore({ load }: { load(): Promise<unknown> }) {
  const button = useRef<HTMLButtonElement>(null)
  // A failure shows in the view's own state.
  const press = () => void load().catch(() => {})
  const onSeen = useEffectEvent(press)

  useEffect(() => {
    const observer = new IntersectionObserver((seen) => seen.at(-1)?.isIntersecting && onSeen())
    observer.observe(button.current!)
    return () => observer.disconnect()
  }, [])

  return (
    <button ref={button} className="more" onClick={press}>
      Load more
    </button>
  )
}

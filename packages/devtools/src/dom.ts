// The panel is described afresh for each drawing, and the page is patched to match, which keeps focus, scroll and
// selection. Invariant: a string only ever becomes a text node or an attribute's value, never markup.

type Handlers = {
  [Type in keyof HTMLElementEventMap as `on${Type}`]?: (event: HTMLElementEventMap[Type]) => void
}

/** `key` tells siblings apart. `value` is what a field starts with, after which its content is the user's. */
type Props = Handlers & { key?: string; value?: string } & Record<string, unknown>

export interface Tag {
  readonly name: string
  readonly props: Props
  readonly children: readonly Child[]
}

export type Child = Tag | string | false | undefined

export const h = (name: string, props: Props = {}, ...children: (Child | Child[])[]): Tag => ({
  name,
  props,
  children: children.flat(),
})

/** What each node was last drawn from. */
const drawn = new WeakMap<Node, { identity: string; props: Props }>()

function setProps(element: HTMLElement, old: Props, props: Props): void {
  for (const name in { ...old, ...props }) {
    const value = props[name]
    if (name === 'key' || value === old[name]) continue
    if (name.startsWith('on') || name === 'value') Reflect.set(element, name, value ?? null)
    else if (value === undefined) element.removeAttribute(name)
    else element.setAttribute(name, String(value))
  }
}

const identityOf = (child: Tag | string, index: number): string =>
  typeof child === 'string' ? `text at ${index}` : `${child.name} ${child.props.key ?? `at ${index}`}`

export function patch(parent: Element, children: readonly Child[]): void {
  const unused = new Map([...parent.childNodes].map((node) => [drawn.get(node)?.identity, node]))
  const nodes = children.flatMap((child, index) => {
    if (!child) return []
    const identity = identityOf(child, index)
    const isText = typeof child === 'string'
    const node =
      unused.get(identity) ?? (isText ? document.createTextNode('') : document.createElement(child.name))
    unused.delete(identity)
    if (!isText) {
      patch(node as Element, child.children)
      setProps(node as HTMLElement, drawn.get(node)?.props ?? {}, child.props)
    } else if (node.nodeValue !== child) node.nodeValue = child
    drawn.set(node, { identity, props: isText ? {} : child.props })
    return node
  })
  const kept = new Set(nodes)
  for (const node of [...parent.childNodes]) if (!kept.has(node)) node.remove()
  nodes.forEach((node, index) => {
    const present = parent.childNodes[index] ?? null
    if (present !== node) parent.insertBefore(node, present)
  })
}

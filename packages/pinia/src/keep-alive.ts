import {
  getCurrentInstance,
  getCurrentScope,
  onActivated,
  onDeactivated,
  shallowRef,
  type EffectScope,
  type ShallowRef,
} from 'vue'

type Scope = EffectScope & { parent?: Scope }

/** Whether the current scope ends with this one. A store's does not, though a component is the first to use it. */
function isWithin(outer: unknown): boolean {
  let scope = getCurrentScope() as Scope | undefined
  while (scope && scope !== outer) scope = scope.parent
  return !!scope
}

/** Whether `KeepAlive` has put the calling component away. */
export function useIsHidden(): ShallowRef<boolean> {
  const isHidden = shallowRef(false)
  const instance = getCurrentInstance()
  if (!instance || !isWithin((instance as { scope?: unknown }).scope)) return isHidden
  // A hidden page still renders, and may gain a child meanwhile.
  for (let above = instance.parent; above; above = above.parent) isHidden.value ||= above.isDeactivated
  onDeactivated(() => (isHidden.value = true))
  onActivated(() => (isHidden.value = false))
  return isHidden
}

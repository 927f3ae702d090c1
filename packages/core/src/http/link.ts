/** The target of the `rel="next"` link in a `Link` header (RFC 8288), as written: it may be relative. */
export function nextLink(header: string | undefined): string | undefined {
  // Commas and semicolons separate nothing inside `<…>` or a quoted string.
  for (const [, target, params] of header?.matchAll(/<([^<>]*)>((?:"(?:\\.|[^"\\])*"|[^",<])*)/g) ?? []) {
    let relations: string | undefined
    let anchored = false
    for (const [, name, quoted, bare] of params!.matchAll(
      /;\s*([^\s=;]+)\s*(?:=\s*(?:"((?:\\.|[^"\\])*)"|([^;]*)))?/g,
    )) {
      // Only a link's first `rel` counts, and a link with an `anchor` is about another resource.
      if (/^rel$/i.test(name!)) relations ??= quoted ?? bare ?? ''
      if (/^anchor$/i.test(name!)) anchored ||= !!(quoted ?? bare)
    }
    if (!anchored && /(^|\s)next(\s|$)/i.test(relations ?? '')) return target!.trim()
  }
  return undefined
}

const LANGUAGES = ['ts', 'tsx', 'typescript']

/** The TypeScript blocks of a markdown text, each with the number of its first line of code. */
export const findSamples = (markdown) => {
  const blocks = []
  let open
  for (const [index, text] of markdown.split(/\r?\n/).entries()) {
    if (!open) {
      // A fence may sit in a list or a quote, whose prefix then starts each of its lines.
      const [, prefix, fence, info] = /^([\s>]*(?:[-*+] +|\d+\. +)?)(`{3,}|~{3,})\s*([^`]*)$/.exec(text) ?? []
      if (!fence) continue
      const language = /^\w*/.exec(info)[0].toLowerCase()
      open = { fence, prefix: new RegExp(`^[\\s>]{0,${prefix.length}}`) }
      blocks.push({ language, line: index + 2, indent: prefix.length, lines: [] })
      continue
    }
    const code = text.replace(open.prefix, '')
    if (code.trim().startsWith(open.fence) && /^(`+|~+)$/.test(code.trim())) open = undefined
    else blocks.at(-1).lines.push(code)
  }
  return blocks.filter(({ language }) => LANGUAGES.includes(language))
}

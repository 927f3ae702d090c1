/** The same few names are compared again and again. */
function remembered<T>(work: (name: string) => T): (name: string) => T {
  const known = new Map<string, T>()
  return (name) => {
    const result = known.get(name) ?? work(name)
    known.set(name, result)
    return result
  }
}

/** The words of a name in any style, in lower case. */
export const wordsOf = remembered(
  (name): readonly string[] =>
    name
      .replace(/(\p{Ll}|\d)(\p{Lu})/gu, '$1 $2')
      .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
      .toLowerCase()
      .match(/[\p{L}\p{Nd}]+/gu) ?? [],
)

/** One spelling for `per_page`, `perPage` and `Per-Page`. */
export const flat = (name: string): string => wordsOf(name).join('')

export const singular = (word: string): string =>
  word
    .replace(/people$/, 'person')
    .replace(/children$/, 'child')
    .replace(/(?<=..)ies$/, 'y')
    .replace(/(?<=ss|[^ao]us|x|ch|sh)es$|(?<=[^sui])s$/, '')

/** Equal for the singular and the plural of a word. It is for comparing, and need not be a word. */
export const stem = (word: string): string =>
  singular(word)
    .replace(/ie$/, 'y')
    .replace(/(?<=ch|us)e$|(?<=[ui])s$/, '')
    .replace(/us$/, 'u')

export const nounOf = remembered((name) => stem(flat(name)))

export const isPlural = (name: string): boolean => singular(flat(name)) !== flat(name)

/** Words that say which view of a thing a schema is, and not what the thing is. */
const QUALIFIER =
  /^(nested|simple|simplified|nullable|brief|minimal|mini|summary|short|compact|lite|basic|base|full|details?|detailed|public|private|deleted|writable|read|out|output|response|ref|reference|preview|dto|model|schema|resource|entity|object|serializer)$/

/** What a schema's name says that it is: `site` for `NestedSite` and for `SiteSummary`. */
export const subjectOf = remembered((name) => {
  const words = wordsOf(name)
  const telling = words.filter((word) => !QUALIFIER.test(word))
  return stem((telling.length ? telling : words).join(''))
})

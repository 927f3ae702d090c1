/** For engines with no `TextDecoder`. It throws on bytes that are not UTF-8. */
function readUtf8(bytes: Uint8Array): string {
  let binary = ''
  for (let at = 0; at < bytes.length; at += 8192)
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192))
  return decodeURIComponent(escape(binary)).replace(/^\ufeff/, '')
}

function read(bytes: Uint8Array, charset: string): string | undefined {
  try {
    if (charset === 'utf-8' && typeof TextDecoder === 'undefined') return readUtf8(bytes)
    const decoder = new TextDecoder(charset, { fatal: true })
    // Some versions of Node misread windows-1252 unless it is streamed.
    return charset === 'utf-8'
      ? decoder.decode(bytes)
      : decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    return undefined
  }
}

/** What the first bytes give away: a byte-order mark, or the zero byte of an ASCII character in UTF-16. */
const markedCharset = ([first, second, third]: Uint8Array): string | undefined =>
  first === 0xef && second === 0xbb && third === 0xbf
    ? 'utf-8'
    : (first === 0xfe && second === 0xff) || first === 0
      ? 'utf-16be'
      : (first === 0xff && second === 0xfe) || second === 0
        ? 'utf-16le'
        : undefined

/**
 * Turns bytes into text. If they are not valid in their charset, `invalidAs` names it and the text is lossy.
 * Other charsets are almost never valid UTF-8 by chance, while labels are often wrong, so UTF-8 is tried first.
 */
export function toText(bytes: Uint8Array, mediaType: string): { text: string; invalidAs?: string } {
  const marked = markedCharset(bytes)
  const charset = marked ?? /charset=["']?([\w-]+)/i.exec(mediaType)?.[1] ?? 'utf-8'
  // ISO-2022 is all in seven bits, and so is always valid UTF-8.
  const text = (marked || /2022/.test(charset) ? undefined : read(bytes, 'utf-8')) ?? read(bytes, charset)
  if (text !== undefined) return { text }
  const lossy =
    typeof TextDecoder === 'undefined'
      ? readUtf8(bytes.filter((byte) => byte < 128))
      : new TextDecoder().decode(bytes)
  return { text: lossy, invalidAs: charset }
}

// The panel is never given headers or client arguments. A credential may still sit in a row, a body or a param,
// so whatever is shown or searched passes through here first.

export const HIDDEN = '[hidden]'

const NAME =
  'passw|passphrase|pwd|secret|token|credential|authorization|cookie|jwt|signature|session.?id|(?:api|access|private).?key'
const SECRET_NAME = new RegExp(`${NAME}|^auth$`, 'i')
const SECRET_TEXT = [
  /(bearer )[\w.~+/-]{8,}=*/gi,
  /()eyJ[\w-]+\.[\w-]+\.[\w-]*/g,
  /(\/\/)[^/\s@]+(?=@)/g,
  // A param in a URL, and a field in a request key.
  new RegExp(`((?:${NAME}|[?&](?:key|sig|auth)(?==))[\\w-]{0,40}=)[^&\\s"]+`, 'gi'),
  new RegExp(
    `((?:${NAME}|"auth(?="))[\\w-]{0,40}":)(?:"(?:[^"\\\\]|\\\\.)*"|\\[[^\\]]*\\]|\\{[^}]*\\}|\\d+)`,
    'gi',
  ),
]

export const isSecret = (field: string): boolean => SECRET_NAME.test(field)

export const withoutSecrets = (text: string): string =>
  SECRET_TEXT.reduce((rest, pattern) => rest.replace(pattern, `$1${HIDDEN}`), text)

/** A file in React Native's `FormData`: the platform reads it from `uri` when the form is sent. */
export interface NativeFile {
  uri: string
  name?: string | undefined
  type?: string | undefined
}

type FormPart = [name: string, value: string | Blob | NativeFile]

/** React Native's `FormData` has no tag and cannot be iterated. */
interface NativeForm {
  getParts?(): (NativeFile & { fieldName: string; string?: string })[]
}

/** Whether a value is a `FormData` of any platform or realm. */
export const isFormData = (value: unknown): value is FormData =>
  (value as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag] === 'FormData' ||
  (typeof FormData !== 'undefined' && value instanceof FormData)

/** Whether a value is a `Blob` or a `File`. */
export const isFile = (value: unknown): value is Blob => typeof Blob !== 'undefined' && value instanceof Blob

/** Whether a body is a form, in either encoding. */
export const isForm = (value: unknown): value is FormData | URLSearchParams =>
  value instanceof URLSearchParams || isFormData(value)

/** A form's fields in order, each as `append` takes it. */
export const partsOf = (form: FormData | URLSearchParams): FormPart[] =>
  (form as NativeForm)
    .getParts?.()
    .map(({ fieldName, string, uri, name, type }): FormPart => [
      fieldName,
      string ?? { uri, name, type },
    ]) ?? [...form]

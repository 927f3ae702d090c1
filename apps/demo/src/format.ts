import type { Airport } from './resources.ts'

export const count = (value: number): string => value.toLocaleString('en-US')

export const plural = (value: number, noun: string): string =>
  `${count(value)} ${noun}${value === 1 ? '' : 's'}`

export const place = ({ city, state }: Airport): string => [city, state].filter(Boolean).join(', ')

/** The server's own words where it gave any, and otherwise Restweave's. */
export function reason({ body, message }: { body?: unknown; message: string }): string {
  const told = (body as { message?: unknown } | undefined)?.message
  return typeof told === 'string' ? told : message
}

/** Why there is nothing to show. */
export const unread = (error: { code?: string; message: string }): string =>
  error.code === 'network' ? 'There is no connection, and this is not in the cache yet.' : error.message

export const rolledBack = (error: { message: string }): string => `Rolled back. ${reason(error)}.`

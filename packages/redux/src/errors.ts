import { RestError } from '@restweave/core'

export const invalid = (message: string): RestError => new RestError('invalid', message)

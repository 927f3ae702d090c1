import type { CacheOptions } from 'restweave'

// The ref itself, so that each request carries the cookie as it is by then.
export default (): CacheOptions => ({ clientArgs: [useCookie('user')] })

import { cookies } from 'next/headers'
import { perRequestCache } from 'restweave/next/server'

export const getToken = async () => (await cookies()).get('user')?.value ?? 'guest'

export const getCache = perRequestCache(async () => ({ clientArgs: [await getToken()] }))

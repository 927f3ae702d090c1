import type { ItemUrlContext, Urls } from '../config/urls.ts'
import { invalid } from '../error.ts'
import type { NetworkRequest } from '../http/client.ts'
import { buildUrl, fillUrl, pathOf, segment, urlParamNames, withQuery } from '../http/url.ts'
import { sameId, type Id } from '../store/ids.ts'
import type { Call } from './call.ts'
import { splitKey } from './composite-key.ts'
import type { Config, Scope } from './scope.ts'

type Key = ItemUrlContext['key']
type Place = Pick<NetworkRequest, 'resourceUrl' | 'resourceId' | 'resource' | 'routeParams'>

/** The params that a resource's URLs name, other than an entity's key. */
export function urlParamsOf({ url, urls = {}, keyFields }: Config): string[] {
  const named = Object.values(urls).flatMap((rule) => (typeof rule === 'string' ? urlParamNames(rule) : []))
  return [
    ...new Set(urlParamNames(url).concat(named.filter((name) => name !== 'id' && !keyFields.includes(name)))),
  ]
}

function problemWith({ urls = {}, primaryKey, keyFields }: Config): string | undefined {
  if (Array.isArray(primaryKey)) return 'needs a primaryKey with a field'
  for (const [name, rule] of Object.entries(urls))
    if (!/^(list|create|item)$/.test(name) || !/string|function|undefined/.test(typeof rule))
      return 'needs urls to hold a template or a function for list, create or item'
  const { item } = urls
  if (typeof item !== 'string') return
  // With no key in it, every entity would have one URL.
  const isNamed = (field: string): boolean => new RegExp(`:${field}\\b`).test(item)
  if (!isNamed('id') && !(keyFields.length && keyFields.every(isNamed)))
    return `needs urls.item to name :${keyFields.length > 1 ? keyFields.join(' and :') : 'id'}. For a singleton, make it a function`
}

export function checkUrls(config: Config): void {
  const problem = problemWith(config)
  if (problem) throw invalid(`${config.name}: createResource ${problem}`)
}

/** An id as the fields of its key. `7` and `'7'` are one id but not one literal, so a cached row has the last word. */
function keyIn({ config: { keyFields }, table }: Scope, id: Id): Key {
  const row = table.get(id)?.base
  const values = keyFields.length > 1 ? splitKey(id, keyFields) : [id]
  return Object.fromEntries(
    values.map((value, index) => {
      const field = keyFields[index] ?? 'id'
      segment(value, `the ${field}`)
      return [field, sameId(row?.[field], value) ? (row![field] as Id) : value]
    }),
  )
}

/** The values of a composite key that the resource's URL does not already name, each as a segment. */
const bySegments =
  ({ definition }: Scope): Urls['item'] =>
  ({ url, key }) =>
    [url, ...Object.keys(key).filter((field) => !definition.urlParams.includes(field))].join('/:')

/** Which of `urls` a call goes to. A route with a path of its own and no id starts from the resource's `url`. */
function ruleFor(scope: Scope, { id, handler, method, resource, routeParams }: Call): Urls['item'] {
  const { urls, keyFields } = scope.config
  if (id !== undefined) return urls?.item ?? (keyFields.length > 1 ? bySegments(scope) : undefined)
  if (!resource && !routeParams?.length)
    return handler === 'list' || method === 'GET' ? urls?.list : urls?.create
}

const FORMAT = /(\.json)?(?=\?|$)/

/** A route of `/issues/1.json` is `/issues/1/watchers.json`. */
function withFormatLast(place: Place): Place {
  const url = buildUrl({ ...place, resourceUrl: place.resourceUrl.replace(FORMAT, '') })
  return { resourceUrl: url.replace(FORMAT, '.json') }
}

/** Where a call goes, in the parts that a client receives. */
export function placeOf(scope: Scope, call: Call): Place {
  const { name, url, keyFields } = scope.config
  const { id, method, params, current, resource, routeParams } = call
  const rule = !call.url && ruleFor(scope, call)
  if (!rule) {
    const resourceUrl = call.url ?? (scope.definition.urlParams.length ? fillUrl(url, params, name) : url)
    return { resourceUrl, resourceId: id, resource, routeParams }
  }

  const key = id === undefined ? undefined : keyIn(scope, id)
  const isComposite = keyFields.length > 1
  const context = {
    id,
    key,
    method,
    params,
    current,
    // Filled on demand, since a shallow URL needs none of the parent's params.
    get url() {
      return fillUrl(pathOf(url), params, name, isComposite ? key : {}).replace(/\/$/, '')
    },
  }
  const template = typeof rule === 'string' ? rule : rule(context as ItemUrlContext)
  const whole = withQuery(pathOf(template), { resourceUrl: url }, /\?(.*)/.exec(template)?.[1] ?? '')
  const values = key && { id: isComposite ? id : Object.values(key)[0], ...key }
  const place = { resourceUrl: fillUrl(whole, params, name, values), resource, routeParams }
  return /:\w+\.json$/.test(pathOf(template)) ? withFormatLast(place) : place
}

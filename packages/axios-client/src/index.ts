import { createHttpClient, type HttpClientOptions, type NetworkClient } from '@restweave/core'
import axios, { type AxiosInstance, type AxiosRequestConfig } from 'axios'
import { sendWithAxios } from './transport.ts'

type AxiosSettings = Omit<AxiosRequestConfig, 'url' | 'method' | 'headers' | 'data' | 'responseType'>

/** The options of {@link createAxiosClient}. */
export interface AxiosClientOptions<Args extends unknown[] = []> extends HttpClientOptions<Args> {
  /** Your own instance, with its defaults and interceptors (the global `axios`). */
  instance?: AxiosInstance
  /** More settings for axios, such as `withCredentials`, or a function of the client arguments that returns them. */
  config?: AxiosSettings | ((...clientArgs: Args) => AxiosSettings | undefined)
}

/**
 * Makes a client that sends requests with axios.
 *
 * @example
 * createAxiosClient({ instance: axios.create({ baseURL: '/api' }) })
 */
export function createAxiosClient<Args extends unknown[] = []>(
  options: AxiosClientOptions<Args> = {},
): NetworkClient<Args> {
  const { instance = axios, config } = options
  const client = createHttpClient<Args>((request, ...args) => {
    const settings: AxiosRequestConfig = { ...(typeof config === 'function' ? config(...args) : config) }
    if (options.arrayFormat ?? options.serializeQuery) settings.paramsSerializer = request.serializeQuery
    if (options.baseUrl) settings.baseURL = ''
    return sendWithAxios(request, instance, settings, !!options.onUnauthorized)
  }, options)
  return Object.assign(client, { baseUrl: options.baseUrl ?? instance.defaults.baseURL })
}

/** The type of {@link axiosHttpClient}. */
export type AxiosHttpClient = NetworkClient<[config?: AxiosRequestConfig]>

/** A ready-made client on the global `axios`. Its one optional argument is an axios config: `getApiHandlers({ withCredentials: true })`. */
export const axiosHttpClient: AxiosHttpClient = /* @__PURE__ */ createAxiosClient({
  headers: (config?: AxiosRequestConfig) => config?.headers as Record<string, string> | undefined,
  config: (config?: AxiosRequestConfig) => config,
})

export { axiosHttpClient as default }

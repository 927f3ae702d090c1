import { gzipSync } from 'node:zlib'
import { bundle } from './bundle.js'
import { contenders } from './plan.js'

/** The size of the typical import in the last release. */
export const SIZE_TARGET = 40_300

const typical = {
  '@restweave/core': 'createResource, hasOne, hasMany, byPage',
  '@restweave/fetch-client': 'createFetchClient',
  '@restweave/react': 'useResource, useMutation',
}
const query = { '@tanstack/react-query': 'QueryClient, QueryClientProvider, useQuery, useMutation' }

// What a React app imports to read, write and relate entities with each library.
const bundles = [
  { contender: 'restweave', name: 'Restweave', imports: typical },
  {
    contender: 'restweave',
    name: 'Restweave, bare',
    imports: {
      '@restweave/core': 'createResource',
      '@restweave/fetch-client': 'createFetchClient',
      '@restweave/react': 'useResource, useMutation',
    },
  },
  { contender: 'released', name: contenders.released.name, imports: typical },
  { contender: 'tanstack-query', name: 'TanStack Query', imports: query },
  {
    contender: 'tanstack-query',
    name: 'TanStack Query + normy',
    imports: { ...query, '@normy/react-query': 'QueryNormalizerProvider' },
  },
  {
    contender: 'tanstack-db',
    name: 'TanStack DB',
    imports: { '@tanstack/react-db': 'createCollection, useLiveQuery, eq' },
  },
  {
    contender: 'data-client',
    name: 'Data Client',
    imports: {
      '@data-client/react': 'CacheProvider, useSuspense, useController',
      '@data-client/rest': 'createResource, Entity',
    },
  },
  {
    contender: 'rtk',
    name: 'RTK + normalizr',
    imports: {
      '@reduxjs/toolkit':
        'configureStore, createSlice, createEntityAdapter, createAsyncThunk, createSelector',
      'react-redux': 'Provider, useSelector, useDispatch',
      normalizr: 'normalize, schema',
    },
  },
  {
    contender: 'apollo',
    name: 'Apollo',
    imports: {
      '@apollo/client': 'ApolloClient, InMemoryCache, HttpLink, gql',
      '@apollo/client/react': 'ApolloProvider, useQuery, useMutation',
    },
  },
]

async function gzippedSize({ imports, contender }) {
  const contents = Object.entries(imports)
    .map(([from, names]) => `export { ${names} } from '${from}'`)
    .join('\n')
  return gzipSync(await bundle(contents, contender), { level: 9 }).length
}

/** The minified, gzipped bytes of each wanted contender's imports. */
export const measureBundles = (wanted) =>
  Promise.all(
    bundles
      .filter(({ contender }) => wanted(contender))
      .map((one) =>
        gzippedSize(one).then(
          (bytes) => ({ ...one, bytes }),
          (error) => ({ ...one, error: error.message }),
        ),
      ),
  )

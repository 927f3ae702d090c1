import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

export const SIZE_TARGET = 14_800

const query = { '@tanstack/react-query': 'QueryClient, QueryClientProvider, useQuery, useMutation' }

// What a React app imports to read, write and relate entities with each library.
const bundles = [
  {
    contender: 'restweave',
    name: 'Restweave',
    imports: {
      '@restweave/core': 'createResource, hasOne, hasMany, byPage',
      '@restweave/fetch-client': 'createFetchClient',
      '@restweave/react': 'useResource, useMutation',
    },
  },
  {
    contender: 'restweave',
    name: 'Restweave, bare',
    imports: {
      '@restweave/core': 'createResource',
      '@restweave/fetch-client': 'createFetchClient',
      '@restweave/react': 'useResource, useMutation',
    },
  },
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

async function gzippedSize(imports) {
  const contents = Object.entries(imports)
    .map(([from, names]) => `export { ${names} } from '${from}'`)
    .join('\n')
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    conditions: ['production', 'module'],
    define: { 'process.env.NODE_ENV': '"production"' },
    external: ['react', 'react-dom'],
    // The workspace's tsconfig points the packages at their source.
    tsconfigRaw: {},
    write: false,
    logLevel: 'silent',
  })
  return gzipSync(outputFiles[0].contents, { level: 9 }).length
}

/** The minified, gzipped bytes of each wanted contender's imports. */
export const measureBundles = (wanted) =>
  Promise.all(
    bundles
      .filter(({ contender }) => wanted(contender))
      .map((bundle) =>
        gzippedSize(bundle.imports).then(
          (bytes) => ({ ...bundle, bytes }),
          (error) => ({ ...bundle, error: error.message }),
        ),
      ),
  )

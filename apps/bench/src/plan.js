// What is measured, on whom, and against which targets.
import { RELEASE } from './release.js'

export const contenders = {
  restweave: { name: 'Restweave' },
  released: { name: `Release ${RELEASE.version}` },
  'tanstack-query': { name: 'TanStack Query', packages: ['@tanstack/react-query'] },
  'tanstack-db': { name: 'TanStack DB', packages: ['@tanstack/db'] },
  'data-client': { name: 'Data Client', packages: ['@data-client/core', '@data-client/endpoint'] },
  rtk: { name: 'RTK + normalizr', packages: ['@reduxjs/toolkit', 'normalizr'] },
  apollo: { name: 'Apollo', packages: ['@apollo/client'] },
  'json-parse': { name: 'JSON.parse' },
}

/** The other libraries. */
export const peers = Object.keys(contenders).filter((id) => contenders[id].packages)
const fastestPeers = ['tanstack-query', 'rtk']

// A target is the most that Restweave's figure may be, as a multiple of another in the same run. That one is
// a contender's on the same case, or with `against: 'base'`, Restweave's own at a tenth of the size.
const atMost = (limit, against, metric = 'time') => ({ limit, against, metric })
const noSlower = atMost(1.1, 'released')
const linear = atMost(13, 'base')
const loading = [atMost(1 / 3, 'rtk'), atMost(1.6, 'tanstack-query', 'heap')]
const receiving = [atMost(1 / 1.3, 'tanstack-query')]

/** A variant of a workload: who runs it beside Restweave, and its targets. */
const beside = (others = [], targets = [noSlower]) => ({ others: ['released', ...others], targets })
const alone = (targets = []) => ({ others: [], targets })

const count = (n) => n.toLocaleString('en-US')
const nestedTitle = (job) => (job.data === 'airports' ? 'the routes' : `${count(job.size)} nested posts`)
const flatTitle = (job) => (job.data === 'airports' ? 'the airports' : `${count(job.size)} rows`)

const edit = {
  file: 'flat',
  run: 'edit',
  title: (job) => `Edit a watched row among ${flatTitle(job)}`,
  watchers: 1000,
}

const workloads = {
  load: {
    file: 'nested',
    run: 'load',
    title: (job) => `Load ${nestedTitle(job)}`,
    size: 5000,
    variants: {
      base: beside([...peers, 'json-parse'], loading),
      strings: beside([...fastestPeers, 'json-parse'], loading),
      airports: beside([...fastestPeers, 'json-parse']),
      large: beside([], [linear]),
    },
  },
  'first-edit': {
    file: 'nested',
    run: 'firstEdit',
    title: (job) => `First edit after loading ${nestedTitle(job)}`,
    size: 5000,
    variants: { base: beside(fastestPeers, []) },
  },
  refetch: {
    file: 'nested',
    run: 'refetch',
    title: (job) => `Receive ${nestedTitle(job)} again`,
    size: 5000,
    variants: {
      base: beside(peers, receiving),
      strings: beside(fastestPeers, receiving),
      airports: beside(fastestPeers),
      large: beside(),
    },
  },
  'edit-small': { ...edit, size: 1000, variants: { base: beside(peers), airports: beside() } },
  edit: { ...edit, size: 100_000, variants: { base: beside(peers), strings: beside() } },
  rename: {
    file: 'nested',
    run: 'rename',
    title: (job) => `Rename ${job.data === 'airports' ? 'an airport' : 'a user'} in ${nestedTitle(job)}`,
    size: 1000,
    postsPerUser: 2,
    variants: { base: beside(peers), airports: beside(fastestPeers), large: beside() },
  },
  patch: {
    file: 'flat',
    run: 'patch',
    title: (job) => `Optimistic patch among ${flatTitle(job)}`,
    size: 100_000,
    watchers: 10,
    variants: { base: beside(['tanstack-db', 'data-client', 'apollo']) },
  },
  redux: {
    file: 'flat',
    run: 'redux',
    title: (job) => `Edit through Redux among ${flatTitle(job)}`,
    size: 10_000,
    variants: { base: beside(['rtk']) },
  },
  'react-mount': {
    file: 'react',
    run: 'mount',
    title: (job) => `Mount ${count(job.size)} React rows`,
    size: 1000,
    variants: { base: beside(fastestPeers, [atMost(1.5, 'rtk')]), large: beside() },
  },
  'react-edit': {
    file: 'react',
    run: 'edit',
    title: (job) => `Edit one of ${count(job.size)} React rows`,
    size: 1000,
    variants: { base: beside(fastestPeers) },
  },
  restore: {
    file: 'restore',
    run: 'restore',
    title: (job) => `Restore ${count(job.size)} entities from IndexedDB`,
    size: 100_000,
    variants: { base: beside([], [atMost(0.5, 'released')]) },
  },
}

const cliff = (run, size, title, large = beside()) => ({
  file: 'cliffs',
  run,
  size,
  title: (job) => title(count(job.size), count(job.size * 10)),
  variants: { base: alone(), large },
})

const cliffs = {
  'cliff-subscribers': cliff('subscribers', 1000, (n) => `${n} subscribers, a row each`),
  'cliff-subscribers-one-row': cliff('subscribersOfOneRow', 1000, (n) => `${n} subscribers of one row`),
  'cliff-pollers': cliff('pollersOfOneRow', 1000, (n) => `${n} polling subscribers of one row`),
  'cliff-lists': cliff('lists', 100, (n) => `${n} filtered lists`),
  'cliff-pending': cliff('pending', 100, (n) => `${n} pending writes, a row each`),
  'cliff-pending-one-row': cliff('pendingOnOneRow', 100, (n) => `${n} pending writes to one row`),
  'cliff-creates': cliff(
    'pendingCreates',
    100,
    (n) => `${n} pending creates in an observed list as long`,
    beside([], [atMost(0.2, 'released')]),
  ),
  'cliff-changes': cliff('changes', 1000, (n) => `One write with ${n} changes`, alone([linear])),
  'cliff-combined': cliff(
    'combined',
    100,
    (n, rows) => `${rows} subscribers, ${n} lists, ${n} pending writes`,
  ),
}

export const workloadIds = [...Object.keys(workloads), ...Object.keys(cliffs), 'size']
export const variants = ['base', 'strings', 'airports', 'large']

export const isProbe = ({ workload }) => workload in cliffs

/** The same workload at its base size. */
export const baseOf = (cases, { workload }) =>
  cases.find((other) => other.workload === workload && other.variant === 'base')

/** Every workload in each of its variants. `size` replaces the workloads' own base sizes. */
export function planCases(size) {
  return Object.entries({ ...workloads, ...cliffs }).flatMap(([workload, spec]) =>
    Object.entries(spec.variants).map(([variant, { others, targets }]) => {
      const { file, run, watchers, postsPerUser } = spec
      const scaled = (size ?? spec.size) * (variant === 'large' ? 10 : 1)
      const data = variant === 'strings' || variant === 'airports' ? variant : 'numbers'
      const users = postsPerUser && Math.ceil(scaled / postsPerUser)
      const job = { file, run, data, size: scaled, watchers, users }
      const title = spec.title(job) + (variant === 'strings' ? ', string ids' : '')
      return { workload, variant, title, job, targets, contenders: ['restweave', ...others] }
    }),
  )
}

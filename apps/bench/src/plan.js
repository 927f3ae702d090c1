// What is measured, on whom, and against which target.

export const contenders = {
  restweave: { name: 'Restweave' },
  'tanstack-query': { name: 'TanStack Query', packages: ['@tanstack/react-query'] },
  'tanstack-db': { name: 'TanStack DB', packages: ['@tanstack/db'] },
  'data-client': { name: 'Data Client', packages: ['@data-client/core', '@data-client/endpoint'] },
  rtk: { name: 'RTK + normalizr', packages: ['@reduxjs/toolkit', 'normalizr'] },
  apollo: { name: 'Apollo', packages: ['@apollo/client'] },
  'json-parse': { name: 'JSON.parse', yardstick: true },
}

const normalizing = ['tanstack-db', 'data-client', 'rtk', 'apollo']
const all = ['tanstack-query', ...normalizing]
const rollingBack = ['tanstack-db', 'data-client', 'apollo']
const count = (n) => n.toLocaleString('en-US')
const nestedTitle = (job) => (job.data === 'airports' ? 'the routes' : `${count(job.size)} nested posts`)
const flatTitle = (job) => (job.data === 'airports' ? 'the airports' : `${count(job.size)} rows`)

const edit = {
  file: 'flat',
  run: 'edit',
  title: (job) => `Edit a watched row among ${flatTitle(job)}`,
  watchers: 1000,
  peers: all,
  target: { ratio: 3, against: all, text: '3× the best peer' },
  work: 1,
}
const react = {
  file: 'react',
  size: 1000,
  peers: ['tanstack-query', 'rtk'],
  target: { ratio: 1, against: ['tanstack-query'], text: 'No slower than TanStack Query' },
  variants: ['large'],
}

// A target's `ratio` is the least that the best of `against`, divided by Restweave, may be.
// `work` is how much more there is to do at ten times the size (10 unless given).
const workloads = {
  load: {
    file: 'nested',
    run: 'load',
    title: (job) => `Load ${nestedTitle(job)}`,
    size: 5000,
    peers: [...all, 'json-parse'],
    target: { ratio: 3, against: normalizing, text: '3× the best normalizing peer' },
    heapTarget: { ratio: 0.5, against: ['tanstack-query'], text: 'At most twice TanStack Query' },
    variants: ['strings', 'airports', 'large'],
  },
  refetch: {
    file: 'nested',
    run: 'refetch',
    title: (job) => `Receive ${nestedTitle(job)} again`,
    size: 5000,
    peers: all,
    target: { ratio: 1, against: ['tanstack-query'], text: 'No slower than TanStack Query' },
    variants: ['strings', 'airports', 'large'],
  },
  'edit-small': { ...edit, size: 1000, variants: ['airports', 'large'] },
  edit: { ...edit, size: 100_000, variants: ['strings', 'large'] },
  rename: {
    file: 'nested',
    run: 'rename',
    title: (job) => `Rename ${job.data === 'airports' ? 'an airport' : 'a user'} in ${nestedTitle(job)}`,
    size: 1000,
    postsPerUser: 2,
    peers: all,
    target: { ratio: 30, against: normalizing, text: '30× the best normalizing peer' },
    variants: ['strings', 'airports', 'large'],
  },
  patch: {
    file: 'flat',
    run: 'patch',
    title: (job) => `Optimistic patch among ${flatTitle(job)}`,
    size: 100_000,
    watchers: 10,
    peers: rollingBack,
    target: { ratio: 1, against: rollingBack, text: 'Faster than every peer that rolls back' },
    work: 1,
    variants: ['strings', 'large'],
  },
  redux: {
    file: 'flat',
    run: 'redux',
    title: (job) => `Edit through Redux among ${flatTitle(job)}`,
    size: 10_000,
    peers: ['rtk'],
    target: { ratio: 1, against: ['rtk'], text: 'No slower than RTK' },
    variants: ['large'],
  },
  'react-mount': { ...react, run: 'mount', title: (job) => `Mount ${count(job.size)} React rows` },
  'react-edit': { ...react, run: 'edit', title: (job) => `Edit one of ${count(job.size)} React rows` },
}

const cliff = (run, size, title) => ({
  file: 'cliffs',
  run,
  size,
  title: (job) => title(count(job.size), count(job.size * 10)),
  peers: [],
  variants: ['large'],
})

const cliffs = {
  'cliff-subscribers': cliff('subscribers', 1000, (n) => `${n} subscribers, a row each`),
  'cliff-subscribers-one-row': cliff('subscribersOfOneRow', 1000, (n) => `${n} subscribers of one row`),
  'cliff-pollers': cliff('pollersOfOneRow', 1000, (n) => `${n} polling subscribers of one row`),
  'cliff-lists': cliff('lists', 100, (n) => `${n} filtered lists`),
  'cliff-pending': cliff('pending', 100, (n) => `${n} pending writes, a row each`),
  'cliff-pending-one-row': cliff('pendingOnOneRow', 100, (n) => `${n} pending writes to one row`),
  'cliff-creates': cliff('pendingCreates', 100, (n) => `${n} pending creates in an observed list as long`),
  'cliff-combined': cliff(
    'combined',
    100,
    (n, rows) => `${rows} subscribers, ${n} lists, ${n} pending writes`,
  ),
}

export const workloadIds = [...Object.keys(workloads), ...Object.keys(cliffs), 'size']
export const variants = ['base', 'strings', 'airports', 'large']

/** Every workload in each of its variants. `size` replaces the workloads' own base sizes. */
export function planCases(size) {
  return Object.entries({ ...workloads, ...cliffs }).flatMap(([workload, spec]) =>
    ['base', ...spec.variants].map((variant) => {
      const { file, run, watchers, postsPerUser, target, heapTarget, work = 10 } = spec
      const scaled = (size ?? spec.size) * (variant === 'large' ? 10 : 1)
      const data = variant === 'strings' || variant === 'airports' ? variant : 'numbers'
      const users = postsPerUser && Math.ceil(scaled / postsPerUser)
      const job = { file, run, data, size: scaled, watchers, users }
      const title = spec.title(job) + (variant === 'strings' ? ', string ids' : '')
      const ids = ['restweave', ...spec.peers]
      return { workload, variant, title, job, target, heapTarget, work, contenders: ids }
    }),
  )
}

// Finds the entity in the answers of a collection and of its item, each of which vouches for the other.
import type { ResourceConfig } from '../config.ts'
import { UNKNOWN, type Operation, type Schema } from '../read/model.ts'
import type { Collection } from './collections.ts'
import { isPayload, listsIn, lostBeside, wrappedIn, type Located } from './envelopes.ts'
import { lastLiteral, queryOf } from './paths.ts'
import {
  answerOf,
  fieldAt,
  fieldsOf,
  isOnly,
  isStructure,
  itemsOf,
  overlap,
  subjectsOf,
  variantsOf,
  type Path,
} from './shapes.ts'
import { isPlural, nounOf } from './words.ts'

export interface Forms {
  /** The entity in the answer to a get, or failing that to a write. */
  readonly item: Located | undefined
  readonly rows: Located | undefined
}

/** An entity that the document does not describe. */
export const ANY_OBJECT: Schema = { kind: 'object', fields: new Map(), rest: UNKNOWN }

/** The likeness from which a list's row and an item are taken for one thing. */
const ALIKE = 0.5

function likeness(row: Schema, item: Schema): number {
  const [rowSubjects, itemSubjects] = [subjectsOf(row), subjectsOf(item)]
  const isNamedAlike = rowSubjects.some((subject) => itemSubjects.includes(subject))
  const byName = isNamedAlike ? 0.49 : rowSubjects.length && itemSubjects.length ? -0.01 : 0.24
  return overlap(row, fieldsOf(item)) + byName
}

/** What the config says is at a path. */
function locate(answer: Schema | undefined, at: Path, inArray: boolean): Located {
  const found = at.length ? answer && fieldAt(answer, at)?.schema : answer
  const schema = inArray && found ? (itemsOf(found) ?? found) : found
  return { at, schema: schema && isStructure(schema) ? schema : ANY_OBJECT }
}

function possibleRows(list: Operation | undefined, item: Schema | undefined): Located[] {
  const answer = answerOf(list)
  if (!list || !answer) return []
  const isOneEntity =
    item &&
    isStructure(answer) &&
    (variantsOf(item).some((one) => variantsOf(answer).includes(one)) ||
      (subjectsOf(answer).some((subject) => subjectsOf(item).includes(subject)) &&
        likeness(answer, item) > 1))
  if (!isOneEntity) return listsIn(answer)
  // Some tools describe a list by its row. Otherwise this is an item itself, as `/gists/{id}` is above its revisions.
  const isPaged = queryOf(list).some(({ name }) => /^(page|offset|limit)$/.test(name))
  return isPaged && isPlural(lastLiteral(list.path)) && !list.path.endsWith('}')
    ? [{ at: [], schema: answer }]
    : []
}

export function findForms({ path, onList, onItem }: Collection, config: ResourceConfig): Forms {
  const list = answerOf(onList.GET)
  const sources = onItem.GET ? [onItem.GET] : [onItem.PATCH, onItem.PUT, onList.POST]
  const answer = sources.map(answerOf).find((one) => one && isStructure(one))
  const lists = config.listAt ? [locate(list, config.listAt, true)] : possibleRows(onList.GET, answer)
  const found = answer ? [{ at: [], schema: answer }, ...wrappedIn(answer)] : []
  const items = config.itemAt ? [locate(answer, config.itemAt, false)] : found

  const pairs = lists.flatMap((rows) =>
    items.map((item) => ({ rows, item, score: likeness(rows.schema, item.schema) })),
  )
  // An answer that is like the rows is the entity, even if it nests one that is more so.
  const rank = ({ item, score }: (typeof pairs)[number]): number =>
    score + (score >= ALIKE && !item.at.length ? 2 : 0)
  const [best] = pairs.sort((a, b) => rank(b) - rank(a))
  if (best && (best.score >= ALIKE || config.listAt)) return best

  const isItsName = ({ at }: Located): boolean =>
    at.every((name) => isPayload(name) || nounOf(name) === nounOf(lastLiteral(path)))
  const losesNothing = (whole: Schema | undefined, { at }: Located): boolean =>
    !lostBeside(whole ?? UNKNOWN, at).length
  const item = items.find((one) => one.at.length && isItsName(one) && losesNothing(answer, one)) ?? items[0]
  if (item && onItem.GET) return { item, rows: undefined }

  const rows = config.listAt
    ? lists[0]
    : (lists.find(isItsName) ?? lists.find((one) => losesNothing(list, one)))
  const isGotUndescribed = isOnly(answerOf(onItem.GET) ?? { kind: 'null' }, 'object', 'unknown')
  if (rows) return { item: isGotUndescribed ? { ...rows, at: [] } : undefined, rows }
  // The document says nothing of the answers, but the config may vouch for them.
  return config.primaryKey
    ? { item: locate(answer, [], false), rows: onList.GET && locate(list, [], true) }
    : { item: undefined, rows }
}

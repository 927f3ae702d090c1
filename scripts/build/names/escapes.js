// Finds the names that leave the type system. Every way out (JSON, storage, a channel, a request key) takes an
// `unknown` or the like, and every way in (a server's answer, a stored record) is a cast from one. So a type
// that ever meets an opaque type has escaped, with all that it holds, and no list of formats is needed.
import ts from 'typescript'

const { TypeFlags, SymbolFlags, IndexKind } = ts
/** Types that differ deeper than this are given up on, and escape. */
const MAX_DEPTH = 12

const hasNames = (type) =>
  !!(type.flags & (TypeFlags.Object | TypeFlags.Intersection | TypeFlags.InstantiableNonPrimitive))

/** `keep(name)` is called for each name that must stay. */
export const createEscapes = (checker, reader, publicSymbols, keep) => {
  const { declaredHere, argumentsOf, signaturesOf, partsOf, isOpaque, isInstance } = reader
  const typeOf = (symbol) => checker.getTypeOfSymbol(symbol)
  const isForeign = (property) => !!property.declarations && !declaredHere(property)
  const ownProperties = (type) => type.getProperties().filter((one) => !isForeign(one))

  const isPrivateInstance = (type) => isInstance(type) && !publicSymbols.has(type.symbol)

  /** What needs an instance of a private class cannot be stored or sent, and nobody else can make or read it. */
  const isMachinery = (type, seen = new Set()) => {
    if (isPrivateInstance(type)) return true
    if (!hasNames(type) || publicSymbols.has(type.symbol) || seen.has(type)) return false
    seen.add(type)
    const required = type
      .getProperties()
      .filter((one) => declaredHere(one) && !(one.flags & SymbolFlags.Optional))
    return [...required.map(typeOf), ...signaturesOf(type).flatMap(partsOf)].some((one) =>
      isMachinery(one, seen),
    )
  }

  const escaped = new Set()
  /** For each type, the wider ones that have passed for it, and so leave wherever it does. */
  const standIns = new Map()

  const escape = (type) => {
    if (escaped.has(type)) return
    escaped.add(type)
    if (type.isUnion()) return type.types.forEach(escape)
    if (!hasNames(type) || isMachinery(type)) return
    standIns.get(type)?.forEach(escape)
    argumentsOf(type).forEach(escape)
    for (const property of ownProperties(type)) {
      keep(property.name)
      // What is public has been walked already, and may be recursive without end.
      if (!property.declarations?.some(({ symbol }) => publicSymbols.has(symbol))) escape(typeOf(property))
    }
    for (const index of checker.getIndexInfosOfType(type)) escape(index.type)
    signaturesOf(type).flatMap(partsOf).forEach(escape)
  }

  const met = new Map()
  const add = (map, key, value) => {
    const values = map.get(key) ?? map.set(key, new Set()).get(key)
    return values.size < values.add(value).size
  }

  /** Notes that a value of the type `source` is used as a `target`. */
  const flow = (source, target, depth = 0) => {
    if (!source || !target || source === target || !add(met, source, target)) return
    const inner = (from, to) => flow(from, to, depth + 1)
    if (isOpaque(source) || isOpaque(target) || depth > MAX_DEPTH) return [source, target].forEach(escape)
    if (source.isUnion()) return source.types.forEach((one) => inner(one, target))
    if (!hasNames(source)) return
    if (target.isUnion()) {
      if (target.types.includes(source)) return
      const fitting = target.types.filter((one) => checker.isTypeAssignableTo(source, one))
      return (fitting.length ? fitting : target.types).forEach((one) => inner(source, one))
    }
    if (!hasNames(target)) return

    add(standIns, target, source)
    if (escaped.has(target) && !isMachinery(target)) escape(source)

    if (flowArguments(source, target, inner)) return
    flowEntries(source, target, inner)
    flowEntries(target, source, inner)
    flowMembers(source, target, inner)
    for (const given of signaturesOf(source))
      for (const wanted of signaturesOf(target)) flowSignature(given, wanted, depth + 1)
  }

  const isContainer = (type) => !!type.target?.typeParameters && !declaredHere(type.symbol)

  /** Two uses of one generic, or two of the platform's containers, differ only in what they hold. */
  const flowArguments = (source, target, inner) => {
    const [from, to] = [argumentsOf(source), argumentsOf(target)]
    const genericOf = (type) => (type.target?.typeParameters ? type.target : type.aliasSymbol)
    if (to.length && genericOf(source) === genericOf(target))
      to.forEach((one, index) => inner(from[index], one))
    else if (!isContainer(source) || !isContainer(target)) return false
    else if (checker.isTupleType(source) || checker.isTupleType(target))
      for (const given of from) to.forEach((wanted) => inner(given, wanted))
    // An iterator's later arguments default to `any`, and are not what it holds.
    else
      to.forEach(
        (one, index) =>
          (index && target.target.typeParameters[index].getDefault()) || inner(from[index], one),
      )
    return true
  }

  /** The keys of a dictionary are strings, and so are the names of whatever passes for one. */
  const flowEntries = (type, dictionary, inner) => {
    const values = checker.getIndexTypeOfType(dictionary, IndexKind.String)
    if (!values || isMachinery(type)) return
    inner(checker.getIndexTypeOfType(type, IndexKind.String), values)
    for (const property of ownProperties(type)) {
      keep(property.name)
      inner(typeOf(property), values)
    }
  }

  const flowMembers = (source, target, inner) => {
    for (const wanted of target.getProperties()) {
      const given = checker.getPropertyOfType(source, wanted.name)
      if (!given || (isForeign(given) && isForeign(wanted))) continue
      if (isForeign(given) || isForeign(wanted)) keep(wanted.name)
      inner(typeOf(given), typeOf(wanted))
    }
  }

  const flowSignature = (given, wanted, depth) => {
    const [result, ...parameters] = partsOf(given)
    const [wantedResult, ...passed] = partsOf(wanted)
    flow(result, wantedResult, depth)
    parameters.forEach((parameter, index) => flow(passed[index], parameter, depth))
  }

  return { escape, flow, flowSignature }
}

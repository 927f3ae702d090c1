// Works out which property names are private, so that the production build can shorten them. A name is renamed
// everywhere or nowhere, and one doubtful use anywhere keeps it: a mistake in doubt costs bytes, never data.
import ts from 'typescript'
import { createEscapes } from './escapes.js'
import { findPublic } from './public.js'
import { createTypeReader } from './types.js'

/** The language itself looks these up, on objects whose types need not mention them. */
const PROTOCOLS = ['then', 'toJSON', 'next', 'done', 'value', 'return', 'throw', 'prototype', '__proto__']

const isAssigned = (node) =>
  ts.isBinaryExpression(node.parent) &&
  node.parent.left === node &&
  ts.isAssignmentOperator(node.parent.operatorToken.kind)

/** In the order in which minifiers name variables, so that the two compress together. */
const LETTERS = [...'etnrisoaudclpfhmgybwvkxSRETCPOIAjMDqLFNUWBKVHzGJQ']
const SHORT_NAMES = ['', ...LETTERS].flatMap((last) => LETTERS.map((first) => first + last))

/**
 * The short name of each private name in `program`, whose own files are those that `isOwnFile` accepts, and
 * whose public API is what the files `entries` export.
 */
export const shortenNames = (program, entries, isOwnFile) => {
  const checker = program.getTypeChecker()
  const isOwn = (node) => isOwnFile(node.getSourceFile().fileName)
  const typeOf = (node) => checker.getTypeAtLocation(node)
  const reader = createTypeReader(checker, isOwn)
  const exposed = findPublic(
    checker,
    entries.map((entry) => program.getSourceFile(entry)),
    isOwn,
  )

  const kept = new Set([...PROTOCOLS, ...Object.getOwnPropertyNames(Object.prototype), ...exposed.names])
  const keep = (name) => kept.add(name)
  const { escape, flow, flowSignature } = createEscapes(checker, reader, exposed.symbols, keep)
  exposed.inferred.forEach(escape)

  const [reads, writes] = [[], []]
  const access = (name, property) => {
    if (!reader.declaredHere(property) || !(property.flags & ts.SymbolFlags.ClassMember)) keep(name)
    reads.push(name)
  }

  const noteNames = (node) => {
    if (ts.isStringLiteralLike(node)) keep(node.text)
    else if (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.name)) {
      access(node.name.text, checker.getSymbolAtLocation(node.name))
      if (isAssigned(node)) writes.push(node.name.text)
    } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken) {
      const { text } = node.propertyName ?? node.name
      if (text)
        access(
          text,
          checker.getPropertyOfType(checker.getApparentType(typeOf(node.parent).getNonNullableType()), text),
        )
    } else if (
      ts.isClassElement(node) ||
      (ts.isObjectLiteralElement(node) && !ts.isSpreadAssignment(node)) ||
      ts.isParameterPropertyDeclaration(node, node.parent)
    ) {
      if (node.name && ts.isIdentifier(node.name)) writes.push(node.name.text)
    }
  }

  const cast = (from, to) => (flow(from, to), flow(to, from))

  const noteFlows = (node) => {
    if (ts.isExpressionNode(node)) {
      const wanted = checker.getContextualType(node)
      // A pattern on the left lends a type too, made of `any`s.
      if (wanted && !wanted.pattern) flow(typeOf(node), wanted)
    }
    if (ts.isAssertionExpression(node)) cast(typeOf(node.expression), typeOf(node))
    else if (ts.isForInStatement(node)) escape(typeOf(node.expression))
    else if (ts.isTypePredicateNode(node) && node.type) cast(typeOf(node.parameterName), typeOf(node.type))
    else if (ts.isHeritageClause(node)) for (const base of node.types) flow(typeOf(node.parent), typeOf(base))
    else if (ts.isCallOrNewExpression(node)) {
      // Inside a generic function, the arguments have lost their types.
      const called = checker.getResolvedSignature(node)
      if (called?.declaration && isOwn(called.declaration))
        flowSignature(checker.getSignatureFromDeclaration(called.declaration), called)
    } else if (ts.isFunctionDeclaration(node) && node.body)
      for (const overload of typeOf(node).getCallSignatures())
        flowSignature(checker.getSignatureFromDeclaration(node), overload)
  }

  const visit = (node) => {
    noteFlows(node)
    noteNames(node)
    ts.forEachChild(node, visit)
  }
  for (const file of program.getSourceFiles().filter(isOwn)) ts.forEachChild(file, visit)

  // What is only read comes from outside, and what is only written goes there.
  const [isRead, isWritten] = [new Set(reads), new Set(writes)]
  const uses = new Map()
  for (const name of [...reads, ...writes])
    if (isRead.has(name) && isWritten.has(name) && !kept.has(name)) uses.set(name, (uses.get(name) ?? 0) + 1)

  const free = SHORT_NAMES.filter((name) => ![kept, isRead, isWritten].some((names) => names.has(name)))
  const byUse = [...uses].sort(([, a], [, b]) => b - a)
  return Object.fromEntries(byUse.map(([name], index) => [name, free[index]]))
}

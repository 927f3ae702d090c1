// Questions about types that the checker has no single call for.
import ts from 'typescript'

const { TypeFlags, ObjectFlags, SymbolFlags } = ts

/** `isOwn(node)` says whether a declaration is in the source that is being shortened. */
export const createTypeReader = (checker, isOwn) => {
  const declaredHere = (symbol) => !!symbol?.declarations?.length && symbol.declarations.every(isOwn)

  const argumentsOf = (type) =>
    type.objectFlags & ObjectFlags.Reference
      ? checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0)
      : (type.aliasTypeArguments ?? [])

  const signaturesOf = (type) => [...type.getCallSignatures(), ...type.getConstructSignatures()]

  /** The result first, then the parameters. */
  const partsOf = (signature) => [
    signature.getReturnType(),
    ...signature.parameters.map((_, index) => signature.getTypeParameterAtPosition(index)),
  ]

  /** Whether a value of this type may be anything, so that the checker can no longer follow it. */
  const isOpaque = (type) => {
    if (type.flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.NonPrimitive)) return true
    // The platform's type parameters only hand a value back, as `Map` and `Promise` do.
    if (type.flags & TypeFlags.TypeParameter) return !type.isThisType && declaredHere(type.symbol)
    if (type.flags & TypeFlags.InstantiableNonPrimitive) return true
    const isLiteral = type.objectFlags & ObjectFlags.ObjectLiteral
    return !isLiteral && !!(type.flags & TypeFlags.Object) && checker.isEmptyAnonymousObjectType(type)
  }

  /** Whether this is one of the source's own classes, with methods that no copy of its fields would have. */
  const isInstance = (type) =>
    !!(type.symbol?.flags & SymbolFlags.Class) &&
    declaredHere(type.symbol) &&
    type.getProperties().some(({ flags }) => flags & SymbolFlags.Method)

  return { declaredHere, argumentsOf, signaturesOf, partsOf, isOpaque, isInstance }
}

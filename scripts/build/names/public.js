import ts from 'typescript'

/**
 * Walks the declarations that the exports of `entries` mention, to the end and without their code.
 * Returns their symbols, the names of their members, and the types that they leave to inference.
 */
export const findPublic = (checker, entries, isOwn) => {
  const found = { symbols: new Set(), names: new Set(), inferred: [] }

  const follow = (symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    if (found.symbols.has(target)) return
    found.symbols.add(target)
    target.declarations?.filter(isOwn).forEach(visit)
  }

  const visit = (node) => {
    if (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) return
    if (ts.isIdentifier(node)) {
      const symbol = checker.getSymbolAtLocation(node)
      if (symbol) follow(symbol)
      return
    }
    if (
      ts.isTypeElement(node) ||
      ts.isClassElement(node) ||
      ts.isParameterPropertyDeclaration(node, node.parent)
    )
      found.names.add(node.name?.text)
    if ((node.body || node.initializer) && !node.type) found.inferred.push(checker.getTypeAtLocation(node))
    ts.forEachChild(node, (child) => void (child !== node.body && child !== node.initializer && visit(child)))
  }

  for (const file of entries) checker.getExportsOfModule(checker.getSymbolAtLocation(file)).forEach(follow)
  return found
}

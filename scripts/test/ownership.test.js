import { join, relative, sep } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { root } from '../workspace.js'

const source = join(root, 'packages/core/src')
const folderOf = (node) => relative(source, node.getSourceFile().fileName).split(sep)[0]

/** The store's long-lived state. What is merely handed to it, such as a response on its way in, is not. */
const OWNED = /^(Store|Table|Vertex|Entry|Extra|Observer|Query|ItemQuery|List|Temp)$/

function assignedIn(node) {
  const operator = ts.isBinaryExpression(node) ? node.operatorToken.kind : node.operator
  if (operator >= ts.SyntaxKind.FirstAssignment && operator <= ts.SyntaxKind.LastAssignment) return node.left
  if (operator === ts.SyntaxKind.PlusPlusToken || operator === ts.SyntaxKind.MinusMinusToken)
    return node.operand
}

test("only the store's own folder assigns to its fields", () => {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile)
  const { options, fileNames } = ts.parseJsonConfigFileContent({ ...config, include: [source] }, ts.sys, root)
  const program = ts.createProgram(fileNames, options)
  const checker = program.getTypeChecker()
  const assignments = []
  const visit = (node) => {
    const target = assignedIn(node)
    const owner = target && checker.getSymbolAtLocation(target)?.declarations?.[0]?.parent
    if (owner && folderOf(owner) === 'store' && OWNED.test(owner.name?.text))
      assignments.push(`${relative(source, node.getSourceFile().fileName)}: ${node.getText()}`)
    ts.forEachChild(node, visit)
  }
  for (const name of fileNames) visit(program.getSourceFile(name))

  expect(assignments).not.toEqual([])
  expect(assignments.filter((line) => !line.startsWith(`store${sep}`))).toEqual([])
})

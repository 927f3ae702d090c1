/** Asks for a reason wherever a rule is switched off, such as for an explicit `any`. */
export const justifiedDisable = {
  meta: { type: 'problem', schema: [] },
  create: (context) => ({
    Program() {
      for (const { value, loc } of context.sourceCode.getAllComments()) {
        if (!/^\s*eslint-disable/.test(value) || /\s--\s+\S/.test(value)) continue
        // Column -1 lies before the comment, so a blanket disable cannot silence this report too.
        context.report({
          loc: { start: { line: loc.start.line, column: -1 }, end: loc.end },
          message: 'Say why: add " -- reason" after the name of the rule.',
        })
      }
    },
  }),
}

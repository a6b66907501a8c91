import { allIn, isFunction, namesIn } from "./syntax.js";

/** @import { AnyNode, Program } from "acorn" */

const INPUT_AND_OUTPUT = ["console", "document", "process", "prompt", "alert", "require", "window"];

/** @type {(node: AnyNode) => string[]} */
const wordsIn = (node) => allIn(node).flatMap((part) => (part.type === "Identifier" ? [part.name] : []));

/**
 * @param {AnyNode} node a statement at the top level
 * @returns {boolean}
 */
function isDefinition(node) {
  if (node.type === "ExpressionStatement")
    return node.expression.type === "AssignmentExpression" && isFunction(node.expression.right);
  if (node.type === "VariableDeclaration") return allIn(node).some(isFunction);
  return node.type.endsWith("Declaration");
}

/**
 * The statements that only try the program out. They are left out, since they may wait for input,
 * take long, or leave results behind.
 * @param {Program} program
 * @returns {Set<AnyNode>}
 */
export function drivers(program) {
  const definitions = program.body.filter(isDefinition);
  const needed = new Set(
    definitions.flatMap((definition) => {
      const own = allIn(definition).flatMap((part) =>
        isFunction(part) ? part.params.flatMap(namesIn) : part.type === "VariableDeclaration" ? namesIn(part) : [],
      );
      return wordsIn(definition).filter((word) => !own.includes(word));
    }),
  );
  const defined = definitions.flatMap((node) => ("id" in node ? namesIn(node.id) : namesIn(node)));
  const signs = new Set([...INPUT_AND_OUTPUT, ...defined]);
  const found = new Set();
  for (const node of program.body.filter((node) => !isDefinition(node))) {
    if (wordsIn(node).some((word) => signs.has(word)) && !namesIn(node).some((name) => needed.has(name))) {
      found.add(node);
      for (const name of namesIn(node)) signs.add(name);
    }
  }
  // A declaration with a callback counts as a definition, unless it uses what a driver made.
  const made = [...found].flatMap(namesIn);
  for (const node of definitions)
    if (
      node.type === "VariableDeclaration" &&
      wordsIn(node).some((word) => made.includes(word)) &&
      !node.declarations.some(({ init }) => init && isFunction(init))
    )
      found.add(node);
  return found;
}

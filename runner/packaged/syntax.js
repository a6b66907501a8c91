// Questions about a JavaScript syntax tree.

/** @import { AnyNode, Function as FunctionNode } from "acorn" */

/**
 * @param {AnyNode} node
 * @returns {node is FunctionNode & AnyNode}
 */
export function isFunction(node) {
  return node.type.includes("Function");
}

/**
 * @param {AnyNode} node
 * @returns {AnyNode[]}
 */
export function childrenOf(node) {
  return Object.values(node)
    .flat()
    .filter((child) => typeof child?.type === "string");
}

/**
 * @param {AnyNode} node
 * @returns {AnyNode[]} the node and all that it holds
 */
export function allIn(node) {
  return [node, ...childrenOf(node).flatMap(allIn)];
}

/**
 * @param {AnyNode | null} node a pattern, a declaration or an assignment
 * @returns {string[]} the variables that it gives a value
 */
export function namesIn(node) {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "VariableDeclaration":
      return node.declarations.flatMap(({ id }) => namesIn(id));
    case "ExpressionStatement":
      return node.expression.type === "AssignmentExpression" ? namesIn(node.expression) : [];
    case "AssignmentExpression":
    case "AssignmentPattern":
      return namesIn(node.left);
    case "ArrayPattern":
      return node.elements.flatMap(namesIn);
    case "ObjectPattern":
      return node.properties.flatMap((property) => namesIn(property.type === "Property" ? property.value : property));
    case "RestElement":
      return namesIn(node.argument);
    case "ExportNamedDeclaration":
      return namesIn(node.declaration ?? null);
    default:
      return [];
  }
}

/**
 * @param {AnyNode} block
 * @returns {string[]} the variables that the block's own statements declare or assign
 */
export function declaredIn(block) {
  return block.type === "BlockStatement" ? block.body.flatMap(namesIn) : [];
}

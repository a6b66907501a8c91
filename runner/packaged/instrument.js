// Rewrites a JavaScript program so that it tells inside/monitor.js of each call and line. Nothing
// moves to another line, so the browser's errors still point at the right one.
import { parse } from "acorn";
import { drivers } from "./drivers.js";
import { childrenOf, declaredIn, isFunction, namesIn } from "./syntax.js";

/** @import { AnyNode, Function as FunctionNode, Program } from "acorn" */
/** @import { Fault } from "../types" */
/** @typedef {{ names: string[], isInCall: boolean, ownsReturn: boolean }} Scope */

/**
 * @param {string} source
 * @returns {Program}
 */
function parseEither(source) {
  const options = /** @type {const} */ ({
    ecmaVersion: "latest",
    locations: true,
    preserveParens: true,
    allowHashBang: true,
  });
  return parse(source, { ...options, sourceType: /^\s*(import|export)\s/m.test(source) ? "module" : "script" });
}

/**
 * The name under which a function's calls are shown. A callback has none, and counts as part of the call round it.
 * @param {FunctionNode} node
 * @param {AnyNode} parent
 * @returns {string | undefined}
 */
function nameOf(node, parent) {
  /** @type {AnyNode | null | undefined} */
  let key = node.id;
  if (parent.type === "VariableDeclarator") key ??= parent.id;
  if (parent.type === "AssignmentExpression")
    key ??= parent.left.type === "MemberExpression" ? parent.left.property : parent.left;
  if (parent.type === "MethodDefinition" || parent.type === "Property" || parent.type === "PropertyDefinition")
    key ??= parent.key;
  return key && "name" in key ? key.name : undefined;
}

/**
 * @param {string} source
 * @param {Program} program
 * @returns {string}
 */
function rewrite(source, program) {
  /** @type {[from: number, to: number, text: string][]} */
  const edits = [];
  const insert = (/** @type {number} */ at, /** @type {string} */ text) => edits.push([at, at, text]);
  const blank = (/** @type {number} */ from, /** @type {number} */ to) =>
    edits.push([from, to, source.slice(from, to).replace(/./g, " ").replace(" ", ";")]);
  const lineOf = (/** @type {AnyNode} */ node) => node.loc?.start.line;
  const variables = (/** @type {Scope} */ { names }) => `{${[...new Set(names)].map((name) => `${name}:()=>${name}`)}}`;
  /** @type {(node: AnyNode, scope: Scope) => string} */
  const step = (node, scope) => `__run.line(__call,${lineOf(node)})&&__run.see(__call,${variables(scope)})`;
  /** @type {(kind: string, scope: Scope) => string} */
  const leave = (kind, scope) => `__run.leave(__call,"${kind}",()=>(${variables(scope)}),`;
  /** @type {(scope: Scope, names: string[]) => Scope} */
  const widen = (scope, names) => ({ ...scope, names: [...scope.names, ...names] });

  /** @type {(node: AnyNode, parent: AnyNode, scope: Scope, before: string, after: string) => void} */
  function wrap(node, parent, scope, before, after) {
    insert(node.start, before);
    visit(node, parent, scope);
    insert(node.end, after);
  }

  /** @type {(node: AnyNode, parent: AnyNode, scope: Scope) => void} */
  function statement(node, parent, scope) {
    const isSilent =
      /^(Function|Class)Declaration|^(Block|Empty|While|DoWhile|Try)Statement|^Export/.test(node.type) ||
      "directive" in node;
    const definesFunction =
      node.type === "VariableDeclaration" && node.declarations.every(({ init }) => init && isFunction(init));
    if (!isSilent && !definesFunction) insert(node.start, `${step(node, scope)};`);
    visit(node, parent, scope);
  }

  /** @type {(node: AnyNode, parent: AnyNode, scope: Scope, last?: string) => void} */
  function body(node, parent, scope, last = "") {
    insert(node.start, "{");
    statement(node, parent, scope);
    insert(node.end, `;${last}}`);
  }

  /** @type {(node: FunctionNode & AnyNode, parent: AnyNode, outer: Scope) => void} */
  function visitFunction(node, parent, outer) {
    const name = nameOf(node, parent) ?? (outer.isInCall ? undefined : "function");
    const parameters = node.params.flatMap(namesIn);
    const own = [...(parent.type === "MethodDefinition" ? ["this"] : []), ...parameters];
    const scope = {
      names: [...outer.names, ...own, ...declaredIn(node.body)],
      isInCall: true,
      ownsReturn: Boolean(name),
    };
    const enter = name
      ? `;const __call=__run.enter(${JSON.stringify(name)},${lineOf(node)},()=>[[${parameters}],${variables(scope)}]);`
      : "";
    if (node.body.type !== "BlockStatement") {
      if (name)
        wrap(node.body, node, scope, `{${enter}${step(node.body, scope)};return ${leave("return", scope)}`, ")}");
      else visit(node.body, node, scope);
      return;
    }
    insert(node.body.body.findLast((child) => "directive" in child)?.end ?? node.body.start + 1, enter);
    for (const child of node.body.body) statement(child, node.body, scope);
    if (name) insert(node.body.end - 1, `;__run.line(__call,${node.loc?.end.line});${leave("return", scope)})`);
  }

  /** @type {(node: AnyNode, parent: AnyNode, scope: Scope) => void} */
  function visit(node, parent, scope) {
    if (isFunction(node)) return visitFunction(node, parent, scope);
    switch (node.type) {
      case "BlockStatement": {
        const inner = widen(scope, declaredIn(node));
        return node.body.forEach((child) => statement(child, node, inner));
      }
      case "SwitchCase":
        return node.consequent.forEach((child) => statement(child, node, scope));
      case "IfStatement":
        visit(node.test, node, scope);
        return [node.consequent, node.alternate].forEach((branch) => branch && body(branch, node, scope));
      case "WhileStatement":
      case "DoWhileStatement":
        wrap(node.test, node, scope, `${step(node.test, scope)},`, "");
        return body(node.body, node, scope);
      case "ForStatement": {
        const inner = widen(scope, node.init ? namesIn(node.init) : []);
        for (const part of [node.init, node.test]) if (part) visit(part, node, inner);
        if (node.update) wrap(node.update, node, inner, `${step(node, inner)},`, "");
        return body(node.body, node, inner, node.update ? "" : step(node, inner));
      }
      case "ForInStatement":
      case "ForOfStatement": {
        const inner = widen(scope, namesIn(node.left));
        visit(node.right, node, scope);
        return body(node.body, node, inner, step(node, inner));
      }
      case "ReturnStatement":
      case "YieldExpression": {
        if (!scope.ownsReturn || (node.type === "YieldExpression" && node.delegate)) break;
        const word = node.type === "ReturnStatement" ? "return" : "yield";
        if (node.argument) return wrap(node.argument, node, scope, ` ${leave(word, scope)}(`, "))");
        // Without the semicolon, a bracket on the next line would continue the expression.
        return void insert(
          node.start + word.length,
          ` ${leave(word, scope)})${word === "return" && source[node.end - 1] !== ";" ? ";" : ""}`,
        );
      }
      case "SpreadElement":
        return wrap(node.argument, node, scope, "__run.spread(", ")");
    }
    for (const child of childrenOf(node)) visit(child, node, scope);
  }

  const left = drivers(program);
  const kept = program.body.filter((node) => !left.has(node));
  const scope = { names: kept.flatMap(namesIn), isInCall: false, ownsReturn: false };
  for (const node of program.body) {
    const declaration = "declaration" in node ? /** @type {AnyNode | null} */ (node.declaration) : null;
    if (left.has(node) || (/^(Import|Export)/.test(node.type) && !declaration)) {
      blank(node.start, node.end);
    } else if (declaration) {
      const isNameless = node.type === "ExportDefaultDeclaration" && !("id" in declaration && declaration.id);
      blank(node.start, declaration.start);
      wrap(declaration, node, scope, isNameless ? "const exported=" : "", "");
    } else {
      statement(node, program, scope);
    }
  }
  let [code, done] = ["", 0];
  for (const [from, to, text] of edits.sort((a, b) => a[0] - b[0])) {
    code += source.slice(done, from) + text;
    done = to;
  }
  return code + source.slice(done);
}

/**
 * @param {string} source
 * @param {string} call the call that the user wrote, or nothing
 * @returns {string | Fault} the rewritten program, or why it cannot be read
 */
export function instrument(source, call) {
  let program;
  try {
    program = parseEither(source);
    parseEither(call);
  } catch (error) {
    const { message, loc } = /** @type {SyntaxError & { loc?: { line: number } }} */ (error);
    return {
      kind: "syntax",
      message: `SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, "")}`,
      line: program ? undefined : loc?.line,
    };
  }
  return rewrite(source, program);
}

import jsep from "jsep";

export type Operator = "+" | "-" | "*" | "/" | "^";

export const COMPARISONS = ["==", "!=", "<", "<=", ">", ">="] as const;
export type Comparison = (typeof COMPARISONS)[number];

/** The operators that give 1 or 0. In a tree they are calls with two inputs. */
export const LOGICAL_OPERATORS: readonly string[] = [...COMPARISONS, "&&", "||"];

/** An arithmetic expression as a tree. */
export type Formula =
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "operation"; readonly operator: Operator; readonly left: Formula; readonly right: Formula }
  | { readonly kind: "call"; readonly name: string; readonly inputs: readonly Formula[] };

/** The operator or function at the root of a formula, and its inputs. A name or a number has neither. */
export function partsOf(formula: Formula): [name: string, inputs: readonly Formula[]] {
  if (formula.kind === "operation") return [formula.operator, [formula.left, formula.right]];
  return formula.kind === "call" ? [formula.name, formula.inputs] : ["", []];
}

const TYPESET_SIGNS: Record<string, string> = { "−": "-", "×": "*", "·": "*", "≤": "<=", "≥": ">=", "≠": "!=" };

/** The formula with the signs of typeset text as a keyboard has them. */
export function plainSigns(source: string): string {
  return source.replace(/[−×·≤≥≠]/g, (sign) => TYPESET_SIGNS[sign]);
}

// jsep drops brackets and binds a sign tighter than a power. Turning brackets into calls keeps them in the tree,
// so that -k^2 and (-k)^2 can be told apart.
const BRACKET = "$";

/**
 * Parses numbers, names, calls, brackets, + − * / ^ and the logical operators. Throws on anything else.
 *
 * @example
 * parseFormula("-k^2"); // the tree of 0 − (k²)
 */
export function parseFormula(source: string): Formula {
  if (/(?<![=!<>])=(?!=)/.test(source)) throw new Error("write == for equal, and <= or >= for at most or at least");
  const marked = source.replaceAll("^", "**").replace(/(?<![\p{L}\p{N}_]\s*)\(/gu, `${BRACKET}(`);
  return convert(jsep(marked) as jsep.CoreExpression);
}

function operation(operator: Operator, left: Formula, right: Formula): Formula {
  return { kind: "operation", operator, left, right };
}

function isComparison(node: jsep.Expression): boolean {
  return node.type === "BinaryExpression" && COMPARISONS.includes(node.operator as Comparison);
}

function convert(expression: jsep.Expression): Formula {
  const node = expression as jsep.CoreExpression;
  switch (node.type) {
    case "Literal":
      if (typeof node.value === "number") return { kind: "number", value: node.value };
      break;
    case "Identifier":
      return { kind: "name", name: node.name };
    case "UnaryExpression":
      if (node.operator !== "-" && node.operator !== "+") break;
      return operation(node.operator, { kind: "number", value: 0 }, convert(node.argument));
    case "BinaryExpression": {
      const left = node.left as jsep.CoreExpression;
      if (node.operator === "**" && left.type === "UnaryExpression") {
        return convert({ ...left, argument: { ...node, left: left.argument } });
      }
      if (isComparison(node) && [left, node.right].some(isComparison))
        throw new Error("comparisons do not chain; write a < b && b < c");
      if (LOGICAL_OPERATORS.includes(node.operator))
        return { kind: "call", name: node.operator, inputs: [convert(left), convert(node.right)] };
      if (!["+", "-", "*", "/", "**"].includes(node.operator)) break;
      return operation(node.operator.replace("**", "^") as Operator, convert(left), convert(node.right));
    }
    case "CallExpression": {
      const callee = node.callee as jsep.CoreExpression;
      if (callee.type !== "Identifier") break;
      if (callee.name !== BRACKET) return { kind: "call", name: callee.name, inputs: node.arguments.map(convert) };
      if (node.arguments.length === 1) return convert(node.arguments[0]);
    }
  }
  throw new Error(`only numbers, names, functions, brackets and + - * / ^ ${LOGICAL_OPERATORS.join(" ")} are allowed`);
}

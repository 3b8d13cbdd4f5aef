/**
 * Finds two problems that TypeScript does not report: an import that would fail outside the
 * workshop, and nondeterministic code, whose result can change with each run or browser.
 */
import ts from 'typescript-6';
import { type Problem, problemOf } from './problem.ts';

const LIBRARIES = ['bitecs', 'valibot'];

const ENGINES = 'returns slightly different results in different browsers, which breaks replays.';
const CLOCK =
  'depends on the real time, which is different for each build and each replay. Count ticks instead: world.tick increases 60 times a second.';
const RANDOM =
  'returns a different number to each build, so the builds will differ. Use random(world, id, purpose) from shared/maths/random.ts.';

/** Patterns for the names of nondeterministic functions and operators, each with its advice. */
const NONDETERMINISTIC: readonly (readonly [names: RegExp, advice: string])[] = [
  [/^(Math\.random|crypto)$/, RANDOM],
  [/^(Date|performance|setTimeout|setInterval|requestAnimationFrame)$/, CLOCK],
  [/^Math\.(sin|cos|tan)$/, `${ENGINES} Use sin, cos or polar from shared/maths/trig.ts.`],
  [/^Math\.hypot$/, `${ENGINES} Use length from shared/maths/vector.ts, or Math.sqrt.`],
  [
    /^Math\.(asin|acos|atan2?)$/,
    `${ENGINES} Keep the direction as a vector, with towards from shared/maths/torus.ts, and length and scale from shared/maths/vector.ts.`,
  ],
  [
    /^(\*\*=?|Math\.(pow|cbrt|exp|expm1|log\w*|a?(sinh|cosh|tanh)))$/,
    `${ENGINES} Use + - * / and Math.sqrt: write x * x for a square, and multiply by a constant in each tick for growth or decay.`,
  ],
];

export function extraProblems(
  path: string,
  file: ts.SourceFile,
  checker: ts.TypeChecker,
): Problem[] {
  const found: Problem[] = [];
  function add(node: ts.Node, messageText: string, isWarning: boolean): void {
    const place = { file, start: node.getStart(file), length: node.getWidth(file) };
    const category = ts.DiagnosticCategory[isWarning ? 'Warning' : 'Error'];
    found.push(problemOf(path, { ...place, messageText, category, code: 0 }));
  }
  function visit(node: ts.Node): void {
    const problem = isImported(node) && importProblem(node.text);
    if (problem) add(node, problem, false);
    const { name, owner } = possibleBuiltIn(node);
    const [, advice] = NONDETERMINISTIC.find(([names]) => names.test(name)) ?? [];
    if (advice && isBuiltIn(node, owner, checker)) add(node, `${name} ${advice}`, true);
    ts.forEachChild(node, visit);
  }
  visit(file);
  return found;
}

function isImported(node: ts.Node): node is ts.StringLiteralLike {
  if (!ts.isStringLiteralLike(node)) return false;
  const { parent } = node;
  return ts.isCallExpression(parent)
    ? parent.expression.kind === ts.SyntaxKind.ImportKeyword
    : ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent);
}

function importProblem(name: string): string | null {
  if (LIBRARIES.includes(name)) return null;
  if (!/^\.\.?(\/|$)/.test(name) || name.includes('node_modules'))
    return `Only '${LIBRARIES.join("', '")}' and the project's own files can be imported. The path of a project file begins with ./ or ../ and has no backslashes.`;
  if (name.endsWith('.ts')) return null;
  const file = name.replace(/\.[cm]?[jt]sx?$/i, '').replace(/(?<=^\.\.?|\/\.\.)\/?$|\/$/, '/index');
  return `Add .ts, as in '${file}.ts'. Without the full file name, the import fails outside the workshop.`;
}

/**
 * Guesses which built-in function, global or operator a node uses, for `isBuiltIn` to confirm. Any
 * object may be Math, so `a.sin` gives the name "Math.sin", with `a` as the `owner`.
 */
function possibleBuiltIn(node: ts.Node): { name: string; owner?: ts.Node } {
  if (ts.isPropertyAccessExpression(node))
    return { name: `Math.${node.name.text}`, owner: node.expression };
  if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression))
    return { name: `Math.${node.argumentExpression.text}`, owner: node.expression };
  if (ts.isBindingElement(node))
    return { name: `Math.${(node.propertyName ?? node.name).getText()}`, owner: node.parent };
  // An integer power of two, such as `2 ** 32`, is exact in every browser.
  if (ts.isBinaryExpression(node) && !/^2 ?\*\* ?\d+$/.test(node.getText()))
    return { name: node.operatorToken.getText() };
  return { name: ts.isIdentifier(node) ? node.text : '' };
}

/**
 * Asks the type checker whether a name is built into JavaScript. `M.sin` is, after `const M =
 * Math`. A student's own variable named `Date` is not.
 */
function isBuiltIn(node: ts.Node, owner: ts.Node | undefined, checker: ts.TypeChecker): boolean {
  if (owner) return checker.getTypeAtLocation(owner).getSymbol()?.name === 'Math';
  const declared = checker.getSymbolAtLocation(node)?.declarations?.[0];
  return !declared || declared.getSourceFile().isDeclarationFile;
}

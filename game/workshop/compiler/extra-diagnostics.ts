/** What TypeScript allows, but a clone could not load or the twins could not agree on. */
import ts from 'typescript-6';
import { type Problem, problemOf } from './problem.ts';

const LIBRARIES = ['bitecs', 'valibot'];

const ENGINES = 'differs in its last bits between browsers, so a replay would not play the same.';
const CLOCK =
  'follows the clock, which differs for each build and each replay. Count ticks instead: world.tick goes up 60 times a second.';
const CHANCE =
  'gives each build another number, so the twins will part. Use random(world, id, purpose) from shared/maths/random.ts.';

/** By the name of the global, or of its member. */
const UNREPEATABLE: readonly (readonly [names: RegExp, advice: string])[] = [
  [/^(Math\.random|crypto)$/, CHANCE],
  [/^(Date|performance|setTimeout|setInterval|requestAnimationFrame)$/, CLOCK],
  [/^Math\.(sin|cos|tan)$/, `${ENGINES} Use sin, cos or polar from shared/maths/trig.ts.`],
  [/^Math\.hypot$/, `${ENGINES} Use length from shared/maths/vector.ts, or Math.sqrt.`],
  [
    /^Math\.(asin|acos|atan2?)$/,
    `${ENGINES} Keep the direction as a vector, with towards from shared/maths/torus.ts, and length and scale from shared/maths/vector.ts.`,
  ],
  [
    /^(\*\*=?|Math\.(pow|cbrt|exp|expm1|log\w*|a?(sinh|cosh|tanh)))$/,
    `${ENGINES} Use + - * / and Math.sqrt: x * x for a square, and a factor in each tick for growth or decay.`,
  ],
];

export function advise(path: string, file: ts.SourceFile, checker: ts.TypeChecker): Problem[] {
  const found: Problem[] = [];
  function note(node: ts.Node, messageText: string, isWarning: boolean): void {
    const place = { file, start: node.getStart(file), length: node.getWidth(file) };
    const category = ts.DiagnosticCategory[isWarning ? 'Warning' : 'Error'];
    found.push(problemOf(path, { ...place, messageText, category, code: 0 }));
  }
  function visit(node: ts.Node): void {
    const fault = isImported(node) && importFault(node.text);
    if (fault) note(node, fault, false);
    const { name, owner } = useOf(node);
    const [, advice] = UNREPEATABLE.find(([names]) => names.test(name)) ?? [];
    if (advice && isBuiltIn(node, owner, checker)) note(node, `${name} ${advice}`, true);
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

function importFault(name: string): string | null {
  if (LIBRARIES.includes(name)) return null;
  if (!/^\.\.?(\/|$)/.test(name) || name.includes('node_modules'))
    return `Only '${LIBRARIES.join("', '")}' and the project's own files can be imported. A path to one of those begins with ./ or ../, and has no backslash.`;
  if (name.endsWith('.ts')) return null;
  const file = name.replace(/\.[cm]?[jt]sx?$/i, '').replace(/(?<=^\.\.?|\/\.\.)\/?$|\/$/, '/index');
  return `Add .ts, as in '${file}.ts'. An import needs the file's whole name, or a clone will not start.`;
}

/** What a node would be using, if its `owner` were Math or its name a global's. */
function useOf(node: ts.Node): { name: string; owner?: ts.Node } {
  if (ts.isPropertyAccessExpression(node))
    return { name: `Math.${node.name.text}`, owner: node.expression };
  if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression))
    return { name: `Math.${node.argumentExpression.text}`, owner: node.expression };
  if (ts.isBindingElement(node))
    return { name: `Math.${(node.propertyName ?? node.name).getText()}`, owner: node.parent };
  // A whole power of two is exact everywhere.
  if (ts.isBinaryExpression(node) && !/^2 ?\*\* ?\d+$/.test(node.getText()))
    return { name: node.operatorToken.getText() };
  return { name: ts.isIdentifier(node) ? node.text : '' };
}

/** Types see through `const M = Math`, and tell a student's own `random` or `Date` apart. */
function isBuiltIn(node: ts.Node, owner: ts.Node | undefined, checker: ts.TypeChecker): boolean {
  if (owner) return checker.getTypeAtLocation(owner).getSymbol()?.name === 'Math';
  const declared = checker.getSymbolAtLocation(node)?.declarations?.[0];
  return !declared || declared.getSourceFile().isDeclarationFile;
}

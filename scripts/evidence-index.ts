// Copies each definition's `auto` field into one module, so that choosing a tool loads no definition.
import { readdirSync } from "node:fs";
import { basename } from "node:path";
import ts from "typescript";
import { syncGenerated } from "./generated";

const INDEX = "src/preen/auto/catalog-index.ts";
const HEAD = `// Generated from the catalog by \`make build\`. Do not edit.
import type { ToolEvidence } from "../model/evidence";
import type { ToolKind } from "../model/tool";

export const INDEX: (ToolEvidence & { kind: ToolKind; name: string; filetypes: string[] })[] = [
`;

/** Reads data that is written as literals, constants and spreads. Nothing is run. */
class Literals {
  constructor(private readonly checker: ts.TypeChecker) {}

  /** The expression of a property that the object itself states, or that it spreads in. */
  property(object: ts.Expression, name: string): ts.Expression | undefined {
    const literal = this.resolve(object);
    if (!ts.isObjectLiteralExpression(literal)) return undefined;
    for (const member of [...literal.properties].reverse()) {
      const found = ts.isSpreadAssignment(member) ? this.property(member.expression, name) : undefined;
      if (found !== undefined) return found;
      if (ts.isPropertyAssignment(member) && member.name.getText() === name) return member.initializer;
    }
    return undefined;
  }

  value(expression: ts.Expression): unknown {
    const node = this.resolve(expression);
    if (ts.isStringLiteralLike(node)) return node.text;
    if (ts.isArrayLiteralExpression(node)) {
      return node.elements.flatMap((item) =>
        ts.isSpreadElement(item) ? this.value(item.expression) : [this.value(item)],
      );
    }
    if (ts.isObjectLiteralExpression(node))
      return Object.fromEntries(node.properties.flatMap((each) => this.entries(each)));
    return /^(true|false|-?\d+)$/.test(node.getText()) ? JSON.parse(node.getText()) : this.refuse(node);
  }

  private entries(member: ts.ObjectLiteralElementLike): [string, unknown][] {
    if (ts.isSpreadAssignment(member)) return Object.entries(this.value(member.expression) as object);
    return ts.isPropertyAssignment(member)
      ? [[member.name.getText(), this.value(member.initializer)]]
      : this.refuse(member);
  }

  private resolve(node: ts.Expression): ts.Expression {
    if (ts.isSatisfiesExpression(node) || ts.isAsExpression(node)) return this.resolve(node.expression);
    if (ts.isPropertyAccessExpression(node)) {
      const found = this.property(node.expression, node.name.text);
      return found === undefined ? node : this.resolve(found);
    }
    let symbol = ts.isIdentifier(node) ? this.checker.getSymbolAtLocation(node) : undefined;
    if (symbol !== undefined && (symbol.flags & ts.SymbolFlags.Alias) !== 0)
      symbol = this.checker.getAliasedSymbol(symbol);
    const declaration = symbol?.valueDeclaration;
    if (declaration === undefined) return node;
    if (ts.isExportAssignment(declaration)) return this.resolve(declaration.expression);
    return ts.isVariableDeclaration(declaration) && declaration.initializer !== undefined
      ? this.resolve(declaration.initializer)
      : node;
  }

  private refuse(node: ts.Node): never {
    const { fileName } = node.getSourceFile();
    throw new Error(
      `${fileName}: evidence for auto must be written out as data, and \`${node.getText()}\` is computed`,
    );
  }
}

export function writeEvidenceIndex(): void {
  const tools = ["formatter", "linter"].flatMap((kind) =>
    readdirSync(`src/preen/catalog/${kind}s`)
      .sort()
      .map((file) => ({ kind, path: `src/preen/catalog/${kind}s/${file}` })),
  );
  const options = { noLib: true, types: [], module: ts.ModuleKind.Preserve };
  const program = ts.createProgram(
    tools.map(({ path }) => path),
    options,
  );
  const literals = new Literals(program.getTypeChecker());
  const lines = tools.flatMap(({ kind, path }) => {
    const exported = program.getSourceFile(path)?.statements.find(ts.isExportAssignment)?.expression;
    // A definition that is built on another does not inherit its evidence.
    const literal = exported !== undefined && ts.isSatisfiesExpression(exported) ? exported.expression : exported;
    if (literal === undefined || !ts.isObjectLiteralExpression(literal)) return [];
    const own = literal.properties.filter(ts.isPropertyAssignment).find(({ name }) => name.getText() === "auto");
    if (own === undefined) return [];
    const evidence = literals.value(own.initializer) as { filetypes?: unknown };
    const meta = literals.property(literal, "meta");
    const stated = meta === undefined ? undefined : literals.property(meta, "filetypes");
    const filetypes = evidence.filetypes ?? (stated === undefined ? [] : literals.value(stated));
    return [`  ${JSON.stringify({ kind, name: basename(path, ".ts"), ...evidence, filetypes })},\n`];
  });
  syncGenerated(new Map([[INDEX, `${HEAD}${lines.join("")}];\n`]]), "make build");
}

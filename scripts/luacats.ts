// Writes the public API's TypeScript types as LuaCATS annotations, for lua-language-server.
import ts from "typescript";

const ENTRY = "src/preen/api.ts";
const PRIMITIVES: [ts.TypeFlags, string][] = [
  [ts.TypeFlags.String, "string"],
  [ts.TypeFlags.NumberLike, "number"],
  [ts.TypeFlags.BooleanLike, "boolean"],
  [ts.TypeFlags.Undefined | ts.TypeFlags.Void, "nil"],
  [ts.TypeFlags.NonPrimitive, "table"],
  [ts.TypeFlags.Unknown | ts.TypeFlags.Any | ts.TypeFlags.Never, "any"],
];

class Annotations {
  private readonly classes = new Map<string, string[]>();

  constructor(private readonly checker: ts.TypeChecker) {}

  text(): string {
    return ["---@meta", ...[...this.classes.values()].map((lines) => lines.join("\n"))].join("\n\n") + "\n";
  }

  declare(name: string, type: ts.Type): string {
    if (this.classes.has(name)) return name;
    const lines = [`---@class ${name}`];
    this.classes.set(name, lines);
    for (const property of type.getProperties()) {
      const comment = ts.displayPartsToString(property.getDocumentationComment(this.checker)).replace(/\s+/g, " ");
      lines.push(`---@field ${this.member(property).join(" ")}${comment === "" ? "" : ` # ${comment}`}`);
    }
    const item = type.getNumberIndexType();
    if (item !== undefined) lines.push(`---@field [integer] ${this.render(item)}`);
    return name;
  }

  private member(symbol: ts.Symbol): [string, string] {
    const type = this.checker.getTypeOfSymbol(symbol);
    const present = this.checker.getNonNullableType(type);
    const optional = type.isUnion() && present !== type;
    return [symbol.name + (optional ? "?" : ""), this.render(optional ? present : type)];
  }

  private signature(signature: ts.Signature): string {
    const parameters = signature.parameters.map((parameter) => this.member(parameter).join(": ")).join(", ");
    const result = signature.getReturnType();
    const tuple = result.isIntersection() ? result.types.find((part) => this.checker.isTupleType(part)) : undefined;
    const results = tuple === undefined ? [result] : this.checker.getTypeArguments(tuple as ts.TypeReference);
    const rendered = results.map((part) => this.render(part)).join(", ");
    return `(fun(${parameters})${rendered === "nil" ? "" : `: ${rendered}`})`;
  }

  /** The name of a type that is declared as a table with known keys. */
  private nameOf(type: ts.Type): string | undefined {
    const symbol = type.aliasSymbol ?? type.getSymbol();
    const file = symbol?.declarations?.[0]?.getSourceFile().fileName ?? "";
    if (symbol === undefined || symbol.name.startsWith("__") || file.includes("node_modules")) return undefined;
    if (file.endsWith(".d.ts")) return this.checker.getFullyQualifiedName(symbol);
    return this.declare(`preen.${symbol.name}`, type);
  }

  private render(type: ts.Type): string {
    const { checker } = this;
    if (type.isStringLiteral() || type.isNumberLiteral()) return JSON.stringify(type.value);
    const primitive = PRIMITIVES.find(([flags]) => (type.flags & flags) !== 0);
    if (primitive !== undefined) return primitive[1];
    if (type.isUnion()) return [...new Set(type.types.map((part) => this.render(part)))].join("|");
    const [signature] = type.getCallSignatures();
    if (signature !== undefined) return this.signature(signature);
    if (checker.isArrayType(type) || checker.isTupleType(type)) {
      const item = this.render(type.getNumberIndexType() ?? checker.getUnknownType());
      return item.includes("|") ? `(${item})[]` : `${item}[]`;
    }
    const value = type.getStringIndexType();
    if (value !== undefined)
      return `table<string, ${this.render(value.isUnion() ? checker.getNonNullableType(value) : value)}>`;
    const fields = () => type.getProperties().map((property) => this.member(property).join(": "));
    return this.nameOf(type) ?? `{ ${fields().join(", ")} }`;
  }
}

export const API_CLASS = "preen.Api";

export function luaCats(program: ts.Program): string {
  const checker = program.getTypeChecker();
  const entry = program.getSourceFiles().find(({ fileName }) => fileName.endsWith(ENTRY));
  const exported = entry?.statements.find(ts.isExportAssignment);
  if (exported === undefined) throw new Error(`${ENTRY} has no "export ="`);
  const annotations = new Annotations(checker);
  annotations.declare(API_CLASS, checker.getTypeAtLocation(exported.expression));
  return annotations.text();
}

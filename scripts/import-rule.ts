// The ESLint rule that keeps imports pointing down and free of cycles. Types and lazy modules count too.
import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import type { Rule } from "eslint";
import ts from "typescript";

const ROOT = resolve(import.meta.dirname, "../src/preen");

/** From the top. A folder or an entry point may import from itself and from those after it. */
const LAYERS = [
  ["init", "plugin", "health", "parser"],
  ["compat"],
  ["api"],
  ["ui", "cli"],
  ["setup"],
  ["server", "batch"],
  ["save", "fix"],
  ["catalog"],
  ["format", "lint"],
  ["lsp"],
  ["tool", "parsers"],
  ["auto"],
  ["project"],
  ["document"],
  ["buffer"],
  ["process"],
  ["report"],
  ["config"],
  ["model"],
  ["text"],
  ["util"],
];

interface Import {
  file: string;
  at: number;
}

const importsByFile = new Map<string, Import[]>();

function importsIn(file: string, text: string): Import[] {
  return ts
    .preProcessFile(text)
    .importedFiles.map(({ fileName, pos }) => ({ file: `${resolve(dirname(file), fileName)}.ts`, at: pos }))
    .filter((each) => existsSync(each.file));
}

function importsOf(file: string): Import[] {
  const found = importsByFile.get(file) ?? importsIn(file, readFileSync(file, "utf8"));
  importsByFile.set(file, found);
  return found;
}

function nameOf(file: string): string {
  return relative(ROOT, file).replace(/\.ts$/, "");
}

function partOf(file: string): string {
  return nameOf(file).split(/[\\/]/)[0] ?? "";
}

function layerOf(file: string): number {
  return LAYERS.findIndex((parts) => parts.includes(partOf(file)));
}

/** The imports that lead from one file to another, if any do. */
function route(from: string, to: string, seen = new Set<string>()): string[] | undefined {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const { file } of importsOf(from)) {
    const rest = route(file, to, seen);
    if (rest !== undefined) return [from, ...rest];
  }
  return undefined;
}

function fault(file: string, imported: string): string | undefined {
  if (partOf(imported) !== partOf(file) && layerOf(imported) <= layerOf(file)) {
    return `${partOf(file)} must not import ${partOf(imported)}: imports point down; see docs/architecture.md.`;
  }
  const cycle = route(imported, file);
  return cycle === undefined ? undefined : `Import cycle: ${[file, ...cycle].map(nameOf).join(" -> ")}.`;
}

export const importsPointDown: Rule.RuleModule = {
  create: (context) => ({
    Program: (node) => {
      const { filename, sourceCode } = context;
      if (layerOf(filename) < 0) {
        context.report({ node, message: `Give ${partOf(filename)} a layer in scripts/import-rule.ts.` });
        return;
      }
      const imports = importsIn(filename, sourceCode.text);
      importsByFile.set(filename, imports);
      for (const { file, at } of imports) {
        const message = fault(filename, file);
        if (message !== undefined) context.report({ loc: sourceCode.getLocFromIndex(at), message });
      }
    },
  }),
};

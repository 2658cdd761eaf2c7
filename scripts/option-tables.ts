// Writes the manual's tables of options from their declarations. With --check, fails if one is stale.
import { readdirSync, readFileSync } from "node:fs";
import { format } from "prettier";
import ts from "typescript";
import { syncGenerated } from "./generated";

const SOURCE = "src/preen/config/options.ts";
/** A mark that names declarations, and the table under it. */
const MARKED_TABLE = /<!-- options: ([A-Z_ ]+) -->\n\n(?:\|.*\n)*/g;

const source = ts.createSourceFile(SOURCE, readFileSync(SOURCE, "utf8"), ts.ScriptTarget.Latest, true);

function optionsIn(name: string): ts.PropertyAssignment[] {
  const declarations = source.statements
    .filter(ts.isVariableStatement)
    .flatMap((each) => each.declarationList.declarations);
  const fields = declarations.find((each) => each.name.getText() === name)?.initializer;
  if (fields === undefined || !ts.isObjectLiteralExpression(fields)) throw new Error(`${SOURCE} declares no ${name}`);
  return fields.properties.filter(ts.isPropertyAssignment);
}

function meaningOf(option: ts.PropertyAssignment): string {
  const comment = ts.getTextOfJSDocComment(ts.getJSDocCommentsAndTags(option)[0]?.comment);
  if (comment === undefined) throw new Error(`${SOURCE}: ${option.name.getText()} needs a comment for the manual`);
  return comment.replace(/\s+/g, " ");
}

function defaultOf({ initializer: shape }: ts.PropertyAssignment): string {
  const value =
    ts.isCallExpression(shape) && shape.expression.getText() === "withDefault"
      ? shape.arguments[1]?.getText()
      : undefined;
  if (value === undefined) return "";
  return value.endsWith(" * MIB") ? value.replace("* MIB", "MiB") : `\`${value}\``;
}

async function tableOf(names: string): Promise<string> {
  const options = names.split(" ").flatMap(optionsIn);
  const rows = options.map((option) => [`\`${option.name.getText()}\``, defaultOf(option), meaningOf(option)]);
  const hasDefaults = rows.some(([, value]) => value !== "");
  const lines = [["Option", "Default", "Meaning"], ["-", "-", "-"], ...rows].map(
    (cells) => `| ${cells.filter((_, column) => hasDefaults || column !== 1).join(" | ")} |`,
  );
  return format(lines.join("\n"), { parser: "markdown" });
}

const pages = new Map<string, string>();
for (const page of readdirSync("docs").filter((name) => name.endsWith(".md"))) {
  let text = readFileSync(`docs/${page}`, "utf8");
  for (const [marked, names = ""] of text.matchAll(MARKED_TABLE)) {
    const table = await tableOf(names);
    text = text.replace(marked, () => `<!-- options: ${names} -->\n\n${table}`);
  }
  pages.set(`docs/${page}`, text);
}
syncGenerated(pages, "make docs");

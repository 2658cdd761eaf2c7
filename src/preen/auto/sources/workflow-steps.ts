// What a step of a GitHub workflow says besides its commands.
import { entriesOf, itemsOf, stringOf, stringsOf, valueAt, type Data } from "../../text/data";
import { contains, splitText } from "../../text/lines";
import { shellCommands } from "../../text/shell-words";
import { isVariable, readArguments, type Setting } from "../arguments";
import type { Use } from "../claim";
import { toolsForHook, type Known } from "../known";

/** The inputs in which actions take their tool's flags and paths. */
const ARGUMENT_INPUTS = [
  "args",
  "options",
  "src",
  "path",
  "paths",
  "files",
  "globs",
  "scandir",
  "check-path",
  "file_or_dir",
];
const MAX_MATRIX_VALUES = 20;

/** Other inputs count where they are named after a flag that matters, as `skip` is after `--skip`. */
function inputWords({ flags = {} }: Known, step: Data, matrix: Matrix | undefined): string[] {
  const known = [...(flags.values ?? []), ...(flags.files ?? []), ...(flags.excludes ?? [])];
  return entriesOf(valueAt(step, "with")).flatMap(([name, value]) => {
    const text = vim.trim(withMatrix(stringOf(value) ?? "", matrix));
    const flag = `--${string.gsub(name, "_", "-")[0]}`;
    if (text === "" || isVariable(text)) return [];
    if (ARGUMENT_INPUTS.includes(name)) return shellCommands(text).flat();
    return known.includes(flag) ? [flag, text] : [];
  });
}

export function usesOfAction(step: Data, setting: Setting, matrix: Matrix | undefined): Use[] {
  const action = string.lower(string.match(stringOf(valueAt(step, "uses")) ?? "", "^[^@]*")[0] ?? "");
  if (!contains(action, "/")) return [];
  // An image is the same tool with any tag, and from any registry.
  const [name] = string.gsub(string.gsub(action, ":[%w.]+$", "")[0], "^docker://[^/]*%.[^/]*/", "docker://");
  return toolsForHook(name).map((tool) => readArguments(tool, inputWords(tool, step, matrix), setting));
}

export type Matrix = Record<string, string[] | undefined>;

/** The values that a job's matrix gives each name. */
export function matrixOf(job: Data): Matrix | undefined {
  const data = valueAt(job, "strategy.matrix");
  if (data === undefined) return undefined;
  const matrix: Matrix = {};
  for (const [name, value] of [data, ...itemsOf(valueAt(data, "include"))].flatMap((row) => entriesOf(row))) {
    matrix[name] = [...(matrix[name] ?? []), ...stringsOf(value)].slice(0, MAX_MATRIX_VALUES);
  }
  return matrix;
}

/** Repeats each line for the values of a variable at its end, which is where a path or a script's name stands. */
export function withMatrix(script: string, matrix: Matrix = {}): string {
  if (!contains(script, "matrix.")) return script;
  const lines = splitText(script).flatMap((line) => {
    const [start, , name] = string.find(line, "%${{ ?matrix%.([%w_-]+) ?}}$");
    const values = matrix[tostring(name)] ?? [];
    if (start === undefined || values.length === 0) return [line];
    return values.map((value) => string.sub(line, 1, start - 1) + value);
  });
  return lines.join("\n");
}

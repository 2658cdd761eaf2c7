// The words for a value that does not fit its shape. Start-up loads this only if one does not.
import type { Problem, Shape } from "../model/shape";
import { didYouMean } from "../text/suggest";

function describe({ expects, values, alternatives, fields, type: name }: Shape): string {
  if (expects !== undefined) return expects;
  if (values !== undefined) return `one of "${values.join('", "')}"`;
  if (alternatives !== undefined) return alternatives.map((each) => describe(each)).join(", or ");
  return fields === undefined ? `a ${name ?? ""}` : "a table of options";
}

export function misfit(shape: Shape, value: unknown, path: string): Problem {
  const shown = type(value) === "table" || type(value) === "function" ? `a ${type(value)}` : vim.inspect(value);
  return { message: `${path}: expected ${describe(shape)}, got ${shown}` };
}

export function unknownKey({ fields = {}, open }: Shape, name: string, path: string): Problem[] {
  const hint = didYouMean(name, vim.tbl_keys(fields));
  return open === true && hint === "" ? [] : [{ message: `${path}: unknown option${hint}`, unknownKey: true }];
}

import type { Range } from "../text/edit";
import { contains } from "../text/lines";
import { bufferOptions } from "../util/buffer-options";
import { absolutePath } from "../util/paths";
import type { Computed, Compute, Context } from "../model/tool";

/** Where a filetype or treesitter language is not its own file extension. */
const EXTENSIONS: Record<string, string | undefined> = {
  bash: "sh",
  c_sharp: "cs",
  elixir: "exs",
  erlang: "erl",
  haskell: "hs",
  javascript: "js",
  javascriptreact: "jsx",
  julia: "jl",
  kotlin: "kt",
  latex: "tex",
  markdown: "md",
  ocaml: "ml",
  perl: "pl",
  python: "py",
  ruby: "rb",
  rust: "rs",
  teal: "tl",
  terraform: "tf",
  text: "txt",
  typescript: "ts",
  typescriptreact: "tsx",
};

export function extensionFor(filetype: string): string {
  const main = string.match(filetype, "^[%w_-]+")[0] ?? "text";
  return EXTENSIONS[main] ?? main;
}

/** The file that the buffer shows, unless it is unnamed or has a URL for a name. */
export function fileOf(buf: number): string | undefined {
  const name = vim.api.nvim_buf_get_name(buf);
  return name === "" || contains(name, "://") ? undefined : absolutePath(name, vim.fn.getcwd());
}

export function contextOf(buf: number): Context {
  const { filetype, shiftwidth, tabstop, expandtab } = bufferOptions(buf);
  const filename = fileOf(buf) ?? absolutePath(`unnamed.${extensionFor(filetype)}`, vim.fn.getcwd());
  return {
    buf,
    filename,
    dirname: vim.fs.dirname(filename),
    filetype,
    shiftwidth: shiftwidth === 0 ? tabstop : shiftwidth,
    expandtab,
  };
}

/** The value of a definition's field that may be a function. */
export function compute<Self, Value>(
  field: Computed<Self, Value> | undefined,
  self: Self,
  ctx: Context,
): Value | undefined {
  return vim.is_callable(field) ? (field as Compute<Self, Value>)(self, ctx) : (field as Value | undefined);
}

/** A copy with another range, or with none. */
export function withRange(ctx: Context, range: Range | undefined): Context {
  const copy = { ...ctx };
  copy.range = range;
  return copy;
}

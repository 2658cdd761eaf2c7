// `require("conform.util")`.
import { newlineOf } from "../../buffer/encoding";
import { cargoEdition } from "../../catalog/shared/cargo-edition";
import type { Formatter } from "../../model/formatter";
import type { Range } from "../../text/edit";
import { contains } from "../../text/lines";
import { compute } from "../../tool/context";
import type { Args, Compute, Computed } from "../../model/tool";
import { mergeTools } from "../../tool/merge";
import { surroundArgs } from "../../tool/user-args";
import { exists } from "../../util/files";
import { absolutePath, foldersUpFrom } from "../../util/paths";

type ArgsField = Computed<never, Args> | undefined;
interface Placement {
  append?: boolean;
}

export function root_file(files: unknown): Compute<unknown, string | undefined> {
  return (_self, { dirname }) => vim.fs.root(dirname, files);
}

/** The first of the paths that is a program; a relative one is looked for beside the file and above it. */
export function find_executable(paths: string[], fallback: string): Compute<unknown, string> {
  return (_self, { dirname }) =>
    paths
      .flatMap((path) => foldersUpFrom(dirname).map((folder) => absolutePath(vim.fs.normalize(path), folder)))
      .find((path) => exists(path) && vim.fn.executable(path) === 1) ?? fallback;
}

export function from_node_modules(command: string): Compute<unknown, string> {
  return find_executable([`node_modules/.bin/${command}`], command);
}

export function extend_args(args: ArgsField, extra: ArgsField, placement?: Placement): Compute<unknown, Args> {
  return (self, ctx) => {
    const joined = placement?.append === true ? surroundArgs([], args, extra) : surroundArgs(extra, args, []);
    return compute(joined, self, ctx) ?? [];
  };
}

export function add_formatter_args(formatter: Formatter, extra: ArgsField, placement?: Placement): void {
  formatter.args = extend_args(formatter.args, extra, placement);
  if (formatter.range_args !== undefined) formatter.range_args = extend_args(formatter.range_args, extra, placement);
}

export function merge_formatter_configs(base: Formatter, override: Formatter): Formatter {
  const merged = mergeTools(base, override);
  // Callers call the `args` of a formatter that has extra ones.
  return (override.prepend_args ?? override.append_args) === undefined
    ? merged
    : { ...merged, args: extend_args(merged.args, []) };
}

/** In bytes from the start of the buffer, with one byte for each line end. */
export function get_offsets_from_range(bufnr: number, { start, end }: Range): LuaMultiReturn<[number, number]> {
  const offsetOf = ([line, column]: [number, number]) =>
    vim.api.nvim_buf_get_lines(bufnr, 0, line - 1, false).reduce((sum, text) => sum + text.length + 1, column);
  return $multi(offsetOf(start), offsetOf(end));
}

/** As `:help 'shellxquote'` describes. */
function quotedForShell(command: string): string {
  const option = (name: string) => vim.api.nvim_get_option_value(name, {}) as string;
  const [quote, special] = [option("shellxquote"), option("shellxescape")];
  if (quote !== "(") return quote + command + (quote === '"(' ? ')"' : quote);
  return `(${string.gsub(command, ".", (char) => (contains(special, char) ? `^${char}` : char))[0]})`;
}

export function shell_build_argv(command: string): string[] {
  const words = (text: string) => vim.split(text, "%s+", { trimempty: true });
  const [quoted, flags] = string.match(vim.o.shell, '^"([^"]+)"(.*)$');
  const shell = quoted === undefined ? words(vim.o.shell) : [quoted, ...words(flags ?? "")];
  return [...shell, ...words(vim.o.shellcmdflag), quotedForShell(command)];
}

export function tbl_slice<Item>(list: Item[], first = 1, last = list.length): Item[] {
  return list.slice(first - 1, last);
}

/** Negative for a buffer that is gone. */
export function buf_get_changedtick(bufnr: number): number {
  return vim.api.nvim_buf_is_valid(bufnr) ? vim.api.nvim_buf_get_changedtick(bufnr) : -2;
}

type Callback = (...given: unknown[]) => void;

export function wrap_callback(callback: Callback, first: Callback): Callback {
  return (...given) => {
    first(...given);
    callback(...given);
  };
}

export function buf_line_ending(bufnr: number): string {
  return newlineOf(bufnr);
}

export const parse_rust_edition = cargoEdition;

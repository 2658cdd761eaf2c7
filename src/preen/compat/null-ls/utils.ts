// `require("null-ls.utils")`.
import { newlineOf } from "../../buffer/encoding";
import { bufferNumber } from "../../buffer/snapshot";
import { toDocument } from "../../document/document";
import type { Marker } from "../../model/tool";
import { findMarker, repositoryRoot } from "../../project/markers";
import { asFile } from "../../text/file-edits";
import { exists } from "../../util/files";
import { unique } from "../../util/lists";
import { foldersUpFrom } from "../../util/paths";
import { conditionUtils, rootOf, rootPattern } from "./root";
import type { ConditionUtils, Done, Names, Result } from "./shape";

const RC_ENDINGS = ["", ".json", ".yaml", ".yml", ".js", ".cjs", ".mjs", ".ts"];
const CONFIG_ENDINGS = [".js", ".cjs", ".mjs", ".ts"];

export const root_pattern = rootPattern;
export const escape = vim.pesc;

export function root_pattern_async(...names: Names): (start: string, done: Done<string>) => void {
  return (start, done) => {
    done(rootPattern(...names)(start));
  };
}

/** Finds the folder of a JavaScript tool's config, which may be a key of package.json. */
export function cosmiconfig(tool: string, key = tool): (start: string) => string | undefined {
  const markers: Marker[] = [
    ...RC_ENDINGS.map((ending) => `.${tool}rc${ending}`),
    ...CONFIG_ENDINGS.map((ending) => `${tool}.config${ending}`),
    { file: "package.json", pattern: `"${vim.pesc(key)}"%s*:%s*[{[]` },
  ];
  return (start) => findMarker(start, markers)?.folder;
}

export function get_root(): string {
  return rootOf(toDocument(0).name);
}

export function get_vcs_root(): string | undefined {
  return repositoryRoot(vim.fn.getcwd());
}

export function make_conditional_utils(): ConditionUtils {
  return conditionUtils(get_root());
}

export function is_executable(command: string): boolean {
  return vim.fn.executable(command) === 1;
}

export function has_version(version: string): boolean {
  return vim.fn.has(`nvim-${version}`) === 1;
}

export function get_line_ending(bufnr?: number): string {
  return newlineOf(bufferNumber(bufnr));
}

export function join_at_newline(bufnr: number, lines: string[]): string {
  return lines.join(get_line_ending(bufnr));
}

export function split_at_newline(bufnr: number, text: string): string[] {
  return vim.split(text, get_line_ending(bufnr), { plain: true });
}

export const path = {
  exists,
  join(this: void, ...parts: Names) {
    return vim.fs.joinpath(...parts.flat());
  },
  /** The path itself, and then the folders above it. */
  ancestors(this: void, start: string) {
    const folders = foldersUpFrom(start);
    return () => folders.shift();
  },
};

export const buf = {
  content(this: void, bufnr?: number, asText?: boolean) {
    const lines = asFile(vim.api.nvim_buf_get_lines(bufferNumber(bufnr), 0, -1, false));
    return asText === true ? join_at_newline(bufnr ?? 0, lines) : lines;
  },
};

export const range = {
  to_lsp(this: void, { row, col, end_row: endRow, end_col: endCol }: Result) {
    const fromZero = (place: unknown) => math.max(0, (tonumber(place) ?? 1) - 1);
    return {
      start: { line: fromZero(row), character: fromZero(col) },
      end: { line: fromZero(endRow), character: fromZero(endCol) },
    };
  },
  from_lsp(this: void, { start, end }: vim.lsp.TextEdit["range"]): Result {
    return { row: start.line + 1, col: start.character + 1, end_row: end.line + 1, end_col: end.character + 1 };
  },
};

const lists = {
  uniq(this: void, list: string[]) {
    return unique(list);
  },
  replace(this: void, list: unknown[], old: unknown, other: unknown) {
    return list.map((item) => (item === old ? other : item));
  },
};

export { lists as table };

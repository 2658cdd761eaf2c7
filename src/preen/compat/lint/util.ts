// `require("lint.util")`.
import { contextOf } from "../../tool/context";
import { isDirectory } from "../../util/files";
import { truthy } from "../../util/lua";
import { foldersUpFrom } from "../../util/paths";
import type { ChunkParser, Lazily, LintLinter, Parse } from "./shape";

/** Gives the diagnostic to show, or nothing to drop it. */
type Change = (diagnostic: vim.Diagnostic) => vim.Diagnostic | undefined;

function wrapParser(parser: Parse | ChunkParser, change: Change): Parse | ChunkParser {
  const changeAll = (diagnostics: vim.Diagnostic[]) => {
    const kept: vim.Diagnostic[] = [];
    for (const diagnostic of diagnostics) {
      const changed = change(diagnostic);
      if (changed !== undefined && truthy(changed)) kept.push(changed);
    }
    return kept;
  };
  if (typeof parser === "function") return (output, bufnr, cwd) => changeAll(parser(output, bufnr, cwd));
  return {
    ...parser,
    on_done: (publish, bufnr, cwd) => {
      parser.on_done(
        (diagnostics) => {
          publish(changeAll(diagnostics), bufnr);
        },
        bufnr,
        cwd,
      );
    },
  };
}

/** A copy of the linter whose diagnostics pass through `change`. */
export function wrap(linter: Lazily<LintLinter> | undefined, change: Change): Lazily<LintLinter> {
  if (typeof linter === "function") return () => wrap(linter(), change) as LintLinter;
  if (linter?.parser === undefined) throw "preen: lint.util.wrap: expected a linter with a parser; check its name";
  return { ...vim.deepcopy(linter), parser: wrapParser(linter.parser, change) };
}

/** The nearest folder of this name beside the buffer's file or above it, with a final slash; or else empty. */
export function find_nearest_directory(name: string): string {
  const paths = foldersUpFrom(contextOf(0).dirname).map((folder) => vim.fs.joinpath(folder, name));
  const found = paths.find((path) => isDirectory(path));
  return found === undefined ? "" : `${found}/`;
}

import type { FormatterPaths } from "../../model/paths-call";
import type { Tool } from "../../model/tool";
import { VIRTUALENV_BIN } from "./local-dirs";
import type { IgnoreList } from "../../model/ignore";

/** Ruff applies them itself. Read, they give the reason, and cover code blocks. */
export function ruffIgnoreLists(section: "format" | "lint"): IgnoreList[] {
  const keys = ["exclude", "extend-exclude", `${section}.exclude`];
  const list = {
    syntax: "fnmatch-name",
    scope: "nearest",
    unless_flags: ["--isolated", "--no-force-exclude"],
  } satisfies Partial<IgnoreList>;
  return [
    { ...list, files: [".ruff.toml", "ruff.toml"], keys },
    { ...list, files: ["pyproject.toml"], keys: keys.map((key) => `tool.ruff.${key}`) },
  ];
}

/** What every use of ruff shares. */
export const ruffProgram = {
  command: "ruff",
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["pyproject.toml", "ruff.toml", ".ruff.toml"],
  default_config: {
    flag: "--config",
    position: 1,
    names: [".ruff.toml", "ruff.toml", { file: "pyproject.toml", pattern: "%[tool%.ruff[%].]" }],
  },
  ignore_lists: ruffIgnoreLists("lint"),
  // With `--exit-zero`, it hands back a text that it cannot parse.
  error_lines: ["invalid%-syntax", "SyntaxError", "Failed to parse"],
  executes_code: false,
} satisfies Tool<unknown>;

export const RUFF_FIX_PATHS: FormatterPaths = {
  instead_of: ["--exit-zero", "--no-cache", "--stdin-filename", "$FILENAME", "-"],
  args: ["--diff"],
  walks: "tree",
  changed: ["^%-%-%- (.+)$", "^%+%+%+ (.+)$"],
  write_args: ["--exit-zero"],
};

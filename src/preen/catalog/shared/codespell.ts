import type { Tool } from "../../model/tool";
import { VIRTUALENV_BIN } from "./local-dirs";
import { commaSeparated } from "./ignore-lists";

/** What codespell's formatter and linter share. */
export const codespellProgram = {
  command: "codespell",
  local_dirs: VIRTUALENV_BIN,
  default_config: {
    flag: "--config",
    names: [
      ".codespellrc",
      { file: "setup.cfg", pattern: "%[codespell%]" },
      { file: "pyproject.toml", pattern: "%[tool%.codespell%]" },
    ],
  },
  ignore_lists: [
    {
      files: [".codespellrc", "setup.cfg", "pyproject.toml"],
      keys: ["codespell.skip", "tool.codespell.skip"],
      read: commaSeparated,
      syntax: "fnmatch-name",
    },
  ],
  executes_code: false,
} satisfies Tool<unknown>;

/** The exit that means misspellings remain. */
export const MISSPELLINGS_FOUND = 65;

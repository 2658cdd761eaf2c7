import type { Tool } from "../../model/tool";
import { VIRTUALENV_BIN } from "./local-dirs";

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
  executes_code: false,
} satisfies Tool<unknown>;

/** The exit that means misspellings remain. */
export const MISSPELLINGS_FOUND = 65;

import type { Tool } from "../../model/tool";
import { VIRTUALENV_BIN } from "./local-dirs";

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
  executes_code: false,
} satisfies Tool<unknown>;

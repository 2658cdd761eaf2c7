import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats Snakemake workflows.",
    url: "https://github.com/snakemake/snakefmt",
    install: "pipx install snakefmt",
    filetypes: ["snakemake"],
  },
  command: "snakefmt",
  args: ["-"],
  local_dirs: VIRTUALENV_BIN,
  root_markers: ["pyproject.toml"],
  default_config: { flag: "--config", names: [{ file: "pyproject.toml", pattern: "%[tool%.snakefmt%]" }] },
  ignore_lists: [{ files: ["pyproject.toml"], keys: ["tool.snakefmt.exclude"], syntax: "regex" }],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
  auto: {
    commands: ["snakefmt"],
    configs: [{ file: "pyproject.toml", key: "tool.snakefmt" }],
    flags: { values: ["-l", "--line-length"], files: ["-c", "--config"] },
  },
} satisfies BuiltinFormatter;

import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats Tcl.",
    url: "https://github.com/nmoroze/tclint",
    install: "pipx install tclint",
    filetypes: ["tcl", "sdc"],
  },
  command: "tclfmt",
  args: ["-"],
  local_dirs: VIRTUALENV_BIN,
  default_config: {
    flag: "--config",
    names: ["tclint.toml", ".tclint", { file: "pyproject.toml", pattern: "%[tool%.tclint[%].]" }],
  },
  ignore_lists: [
    { files: ["pyproject.toml"], keys: ["tool.tclint.exclude"], syntax: "gitignore", scope: "nearest" },
    { files: ["tclint.toml"], keys: ["exclude"], syntax: "gitignore", scope: "nearest" },
  ],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;

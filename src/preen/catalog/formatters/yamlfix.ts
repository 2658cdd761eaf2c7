import type { BuiltinFormatter } from "../../model/formatter";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats YAML and keeps its comments.",
    url: "https://github.com/lyz-code/yamlfix",
    install: "pipx install yamlfix",
    filetypes: ["yaml"],
  },
  command: "yamlfix",
  args: ["-"],
  local_dirs: VIRTUALENV_BIN,
  default_config: {
    flag: "--config-file",
    names: ["yamlfix.toml", ".yamlfix.toml", { file: "pyproject.toml", pattern: "%[tool%.yamlfix%]" }],
  },
  executes_code: false,
  side_effect_free: true,
  changes: "content",
  auto: { commands: ["yamlfix"], configs: [{ file: "pyproject.toml", key: "tool.yamlfix" }] },
} satisfies BuiltinFormatter;

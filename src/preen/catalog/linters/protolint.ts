import type { BuiltinLinter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Checks the style of Protocol Buffers files.",
    url: "https://github.com/yoheimuta/protolint",
    install: "pipx install protolint-bin",
    filetypes: ["proto"],
  },
  command: "protolint",
  args: ["lint", "--reporter=json", "$FILENAME"],
  stdin: false,
  stream: "stderr",
  local_dirs: NODE_BIN,
  default_config: {
    flag: "-config_path=",
    position: 1,
    names: [".protolint.yaml", ".protolint.yml", "protolint.yaml", "protolint.yml"],
  },
  ignore_lists: [
    {
      files: [".protolint.yaml", ".protolint.yml", "protolint.yaml", "protolint.yml"],
      keys: ["lint.files.exclude", "lint.directories.exclude"],
      syntax: "glob",
    },
  ],
  executes_code: false,
  positions: { unit: "codepoint" },
  parser: fromFields({
    items: "lints",
    file: "filename",
    line: "line",
    column: "column",
    severity: "severity",
    code: "rule",
    message: "message",
  }),
  auto: {
    job: "lint",
    commands: ["protolint lint", "protolint"],
    configs: [".protolint.yaml", ".protolint.yml"],
    flags: { files: ["-config_path"] },
  },
} satisfies BuiltinLinter;

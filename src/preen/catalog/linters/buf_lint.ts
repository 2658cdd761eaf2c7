import type { BuiltinLinter } from "../../model/linter";
import { Severity } from "../../model/finding";
import { fromFields } from "../../parsers/fields";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Checks Protocol Buffers definitions against Buf's rules.",
    url: "https://buf.build/docs/lint/",
    install: "npm install -g @bufbuild/buf",
    filetypes: ["proto"],
  },
  command: "buf",
  // For an absolute path it does not find a config of version 1.
  args: ["lint", "--error-format", "json", "$RELATIVE_FILEPATH"],
  stdin: false,
  local_dirs: NODE_BIN,
  root_markers: ["buf.yaml", "buf.work.yaml"],
  default_config: { flag: "--config", position: 1, names: ["buf.yaml"] },
  ignore_lists: [{ files: ["buf.yaml"], keys: ["lint.ignore"], syntax: "glob" }],
  executes_code: [
    { file: "buf.yaml", pattern: "plugin" },
    { file: "buf.yaml", pattern: "policies" },
  ],
  exit_codes: [0, 100],
  positions: { unit: "cell", tab_width: 4 },
  severities: { COMPILE: Severity.Error },
  parser: fromFields({
    json_lines: true,
    file: "path",
    line: "start_line",
    column: "start_column",
    end_line: "end_line",
    end_column: "end_column",
    code: "type",
    message: "message",
  }),
  auto: { commands: ["buf lint"], hooks: ["buf-lint"], configs: [{ file: "buf.yaml", key: "lint" }] },
} satisfies BuiltinLinter;

import type { BuiltinLinter } from "../../model/linter";
import { fromFields } from "../../parsers/fields";

const CONFIG_NAMES = [".regal/config.yaml", ".regal.yaml"];

export default {
  meta: {
    description: "Checks Rego policies for bugs, slow constructs and style.",
    url: "https://github.com/StyraInc/regal",
    install: "go install github.com/open-policy-agent/regal@latest",
    filetypes: ["rego"],
  },
  command: "regal",
  // Its patterns are matched against the name as it is given.
  args: ["lint", "--format", "json", "$RELATIVE_FILEPATH"],
  stdin: false,
  exit_codes: [0, 2, 3],
  default_config: { flag: "--config-file", position: 1, names: CONFIG_NAMES },
  ignore_lists: [{ files: CONFIG_NAMES, keys: ["ignore.files"], syntax: "gitignore" }],
  // A project's own rules are Rego programs.
  executes_code: [".regal/rules"],
  positions: { unit: "codepoint" },
  suppress: { above: "# regal ignore:%s", separator: "," },
  parser: fromFields({
    items: "violations",
    file: "location.file",
    line: "location.row",
    column: "location.col",
    end_line: "location.end.row",
    end_column: "location.end.col",
    severity: "level",
    code: "title",
    message: "description",
    url: "related_resources.1.ref",
  }),
  auto: {
    commands: ["regal lint"],
    hooks: ["regal-lint"],
    configs: CONFIG_NAMES,
    flags: { files: ["-c", "--config-file"] },
  },
} satisfies BuiltinLinter;

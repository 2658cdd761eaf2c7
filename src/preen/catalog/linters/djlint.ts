import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

const CONFIG_NAMES = [
  ".djlintrc",
  "djlint.toml",
  ".djlint.toml",
  { file: "pyproject.toml", pattern: "%[tool%.djlint" },
];

export default {
  meta: {
    description: "Checks Django, Jinja and other HTML templates.",
    url: "https://djlint.com/",
    filetypes: ["htmldjango", "jinja", "twig", "handlebars", "html"],
  },
  command: "djlint",
  // Its `{line}` holds the column as well.
  args: ["--linter-output-format", "{line}:{code}: {message}", "-"],
  stream: "both",
  local_dirs: VIRTUALENV_BIN,
  root_markers: [...CONFIG_NAMES, "pyproject.toml"],
  default_config: { flag: "--configuration", names: CONFIG_NAMES },
  executes_code: [{ file: ".djlint_rules.yaml", pattern: "python_module" }],
  positions: { unit: "codepoint", base: 0 },
  parser: fromPattern("^(%d+):(%d+):(%w+): (.+)$", ["line", "column", "code", "message"]),
} satisfies BuiltinLinter;

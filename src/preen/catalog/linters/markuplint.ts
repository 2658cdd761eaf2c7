import type { BuiltinLinter } from "../../model/linter";
import { collect, fromJson } from "../../parsers/json";
import { NODE_BIN } from "../shared/local-dirs";

interface Violation {
  line: number;
  col: number;
  raw: string;
  severity: string;
  ruleId: string;
  message: string;
}

export default {
  meta: {
    description: "Checks HTML and templates against the standards and for accessibility.",
    url: "https://markuplint.dev/",
    install: "npm install -g markuplint",
    filetypes: ["html", "vue", "svelte", "astro", "pug"],
  },
  command: "markuplint",
  args: ["--format", "JSON", "$FILENAME"],
  stdin: false,
  local_dirs: NODE_BIN,
  default_config: {
    flag: "--config",
    names: [".markuplintrc*", "markuplint.config.*", { file: "package.json", pattern: '"markuplint"%s*:%s*{' }],
  },
  ignore_lists: [
    {
      files: [".markuplintrc", ".markuplintrc.json", ".markuplintrc.yaml", ".markuplintrc.yml"],
      keys: ["excludeFiles"],
      scope: "nearest",
      syntax: "glob",
    },
  ],
  executes_code: true,
  positions: { unit: "utf16" },
  parser: fromJson((violations: Violation[]) =>
    collect(violations, ({ line, col, raw, severity, ruleId, message }) => ({
      line,
      column: col,
      text: raw === "" ? undefined : raw,
      severity,
      code: ruleId,
      message,
    })),
  ),
} satisfies BuiltinLinter;

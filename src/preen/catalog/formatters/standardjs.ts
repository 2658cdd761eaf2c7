import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Corrects JavaScript to the Standard style.",
    url: "https://standardjs.com",
    install: "npm install -g standard",
    filetypes: ["javascript", "javascriptreact"],
  },
  command: "standard",
  args: ["--fix", "--stdin"],
  // 1 means that problems remain.
  exit_codes: [0, 1],
  error_lines: ["Parsing error: "],
  local_dirs: NODE_BIN,
  root_markers: ["package.json"],
  ignore_lists: [{ files: ["package.json"], keys: ["standard.ignore"], syntax: "gitignore" }],
  // package.json can name a parser and plugins, and the import rules prefer the project's resolver.
  executes_code: [{ file: "package.json", pattern: '"standard"%s*:%s*{' }, "node_modules/eslint-*"],
  side_effect_free: true,
  changes: "content",
  auto: { order: 3, commands: ["standard --fix"] },
} satisfies BuiltinFormatter;

import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats CodeQL queries.",
    url: "https://docs.github.com/en/code-security/codeql-cli/codeql-cli-manual/query-format",
    filetypes: ["ql"],
  },
  command: "codeql",
  args: ["query", "format", "-"],
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;

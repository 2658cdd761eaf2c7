import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { djlintInput, djlintProgram } from "../shared/djlint";

export default {
  meta: {
    description: "Checks Django, Jinja and other HTML templates.",
    url: "https://djlint.com/",
    install: "pipx install djlint",
    filetypes: ["htmldjango", "jinja", "twig", "handlebars", "html"],
  },
  ...djlintProgram,
  // Its `{line}` holds the column as well.
  args: (_self, ctx) => ["--linter-output-format", "{line}:{code}: {message}", ...djlintInput(ctx)],
  stream: "both",
  positions: { unit: "codepoint", base: 0, bom: "counted" },
  parser: fromPattern("^(%d+):(%d+):(%w+): (.+)$", ["line", "column", "code", "message"]),
} satisfies BuiltinLinter;

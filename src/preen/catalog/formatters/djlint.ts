import type { BuiltinFormatter } from "../../model/formatter";
import { djlintInput, djlintProgram } from "../shared/djlint";

export default {
  meta: {
    description: "Formats Django, Jinja, Twig, Handlebars and other HTML templates.",
    url: "https://github.com/djlint/djLint",
    install: "pipx install djlint",
    filetypes: ["htmldjango", "jinja", "twig", "handlebars", "html"],
  },
  ...djlintProgram,
  args: (_self, ctx) => ["--reformat", ...djlintInput(ctx)],
  changes: "layout",
} satisfies BuiltinFormatter;

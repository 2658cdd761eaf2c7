import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats SQL.",
    url: "https://github.com/nrempel/sleek",
    install: "cargo install --locked sleek",
    filetypes: ["sql"],
  },
  command: "sleek",
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;

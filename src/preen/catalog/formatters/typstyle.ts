import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Typst.",
    url: "https://github.com/typstyle-rs/typstyle",
    install: "cargo install --locked typstyle",
    filetypes: ["typst"],
  },
  command: "typstyle",
  // It hands back a text that it cannot parse, and exits with 0.
  error_lines: ["Failed to parse"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
  auto: {
    commands: ["typstyle"],
    flags: {
      switches: ["--wrap-text", "--no-reorder-import-items"],
      values: ["-l", "--line-width", "-c", "--column", "-t", "--indent-width", "--tab-width"],
    },
  },
} satisfies BuiltinFormatter;

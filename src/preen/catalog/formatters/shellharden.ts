import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Adds the quotes that shell scripts lack.",
    url: "https://github.com/anordal/shellharden",
    install: "cargo install --locked shellharden",
    filetypes: ["sh", "bash"],
  },
  command: "shellharden",
  // The empty name stands for standard input.
  args: ["--transform", ""],
  executes_code: false,
  side_effect_free: true,
  changes: "content",
} satisfies BuiltinFormatter;

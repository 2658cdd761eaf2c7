import type { BuiltinLinter } from "../../model/linter";
import { cargoCompiler } from "../shared/cargo";

export default {
  meta: {
    description: "Finds mistakes and unidiomatic code in a Rust package.",
    url: "https://github.com/rust-lang/rust-clippy",
    filetypes: ["rust"],
  },
  ...cargoCompiler,
  args: ["clippy", "--message-format=json"],
} satisfies BuiltinLinter;

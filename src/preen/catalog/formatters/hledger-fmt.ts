import type { BuiltinFormatter } from "../../model/formatter";

function digitsAndLetters(text: string): string {
  return string.gsub(text, "%W+", "")[0];
}

export default {
  meta: {
    description: "Formats hledger journals.",
    url: "https://github.com/mondeja/hledger-fmt",
    install: "cargo install --locked hledger-fmt",
    filetypes: ["ledger", "hledger"],
  },
  command: "hledger-fmt",
  args: ["--no-diff", "--exit-zero-on-changes", "-"],
  // Version 0.3.9 drops an amount or account of one character at the end of a line.
  read_output: (output, input) => (digitsAndLetters(output) === digitsAndLetters(input) ? output : undefined),
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;

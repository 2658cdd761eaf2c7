import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats hledger journals.",
    url: "https://github.com/mondeja/hledger-fmt",
    filetypes: ["ledger", "hledger"],
  },
  command: "hledger-fmt",
  args: ["--no-diff", "--exit-zero-on-changes", "-"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;

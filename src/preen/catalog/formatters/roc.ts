import type { BuiltinFormatter } from "../../model/formatter";
import { matches } from "../../text/lines";
import { probe } from "../../tool/probe";

export default {
  meta: {
    description: "Formats Roc.",
    url: "https://github.com/roc-lang/roc",
    filetypes: ["roc"],
  },
  command: "roc",
  // The compiler's rewrite renamed the subcommand.
  args: (_self, ctx) =>
    matches(probe(ctx, ["help"]), "\n%s+fmt%s") ? ["fmt", "--stdin"] : ["format", "--stdin", "--stdout"],
  executes_code: false,
  side_effect_free: true,
  changes: "content",
} satisfies BuiltinFormatter;

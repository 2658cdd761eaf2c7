import type { BuiltinFormatter } from "../../model/formatter";
import { KTLINT_SETUP } from "../shared/ktlint";
import { ifSupported } from "../shared/if-supported";

export default {
  meta: {
    description: "Fixes Kotlin to follow ktlint's style rules.",
    url: "https://ktlint.github.io/",
    filetypes: ["kotlin"],
  },
  command: "ktlint",
  args: ["--format", "--stdin", "--log-level=none"],
  // From 1.4, so that a section such as `[src/**]` matches.
  added_args: (_self, ctx) => ifSupported(ctx, ["--help"], "--stdin-path", "$FILENAME"),
  // 1 means that violations remain. For text that it cannot parse, it prints nothing.
  exit_codes: [0, 1],
  default_config: { flag: "--editorconfig=", names: [".editorconfig"] },
  executes_code: false,
  side_effect_free: true,
  changes: "content",
  auto: {
    commands: ["ktlint", "pretty-format-kotlin !--ktfmt"],
    ...KTLINT_SETUP,
  },
} satisfies BuiltinFormatter;

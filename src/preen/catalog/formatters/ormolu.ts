import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Haskell in one fixed style.",
    url: "https://github.com/tweag/ormolu",
    filetypes: ["haskell"],
  },
  command: "ormolu",
  args: ["--stdin-input-file", "$FILENAME"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
  auto: { order: 2, commands: ["ormolu"], configs: [".ormolu"] },
} satisfies BuiltinFormatter;

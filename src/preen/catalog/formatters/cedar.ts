import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Cedar policies.",
    url: "https://github.com/cedar-policy/cedar",
    install: "cargo install --locked cedar-policy-cli",
    filetypes: ["cedar"],
  },
  command: "cedar",
  args: ["format"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;

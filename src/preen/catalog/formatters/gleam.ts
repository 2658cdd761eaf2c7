import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Gleam.",
    url: "https://github.com/gleam-lang/gleam",
    filetypes: ["gleam"],
  },
  command: "gleam",
  args: ["format", "--stdin"],
  executes_code: false,
  side_effect_free: true,
  changes: "content",
  auto: { standard: true, manifests: ["gleam.toml"], commands: ["gleam format"], hooks: ["gleam"] },
} satisfies BuiltinFormatter;

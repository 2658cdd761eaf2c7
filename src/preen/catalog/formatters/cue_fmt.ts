import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats CUE.",
    url: "https://cuelang.org",
    install: "go install cuelang.org/go/cmd/cue@latest",
    filetypes: ["cue"],
  },
  command: "cue",
  args: ["fmt", "-"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;

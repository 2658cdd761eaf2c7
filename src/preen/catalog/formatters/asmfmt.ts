import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Go assembly.",
    url: "https://github.com/klauspost/asmfmt",
    install: "go install github.com/klauspost/asmfmt/cmd/asmfmt@latest",
    filetypes: ["asm"],
  },
  command: "asmfmt",
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;

import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats fish scripts.",
    url: "https://fishshell.com/docs/current/cmds/fish_indent.html",
    filetypes: ["fish"],
  },
  command: "fish_indent",
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
  auto: { standard: true, commands: ["fish_indent"] },
} satisfies BuiltinFormatter;

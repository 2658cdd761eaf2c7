import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Julia in one fixed style.",
    url: "https://github.com/fredrikekre/Runic.jl",
    filetypes: ["julia"],
  },
  command: "runic",
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;

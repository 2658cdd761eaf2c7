import type { BuiltinFormatter } from "../../model/formatter";
import { rangeLines } from "../../tool/range-offsets";

export default {
  meta: {
    description: "Formats Julia in one fixed style.",
    url: "https://github.com/fredrikekre/Runic.jl",
    filetypes: ["julia"],
  },
  command: "runic",
  range_args: (_self, ctx) => [`--lines=${rangeLines(ctx).join(":")}`],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;

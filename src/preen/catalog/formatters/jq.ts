import type { BuiltinFormatter } from "../../model/formatter";

const WIDEST_INDENT = 7;

export default {
  meta: {
    description: "Pretty-prints JSON with the buffer's indent.",
    url: "https://jqlang.org/",
    filetypes: ["json"],
  },
  command: "jq",
  args: (_self, { expandtab, shiftwidth }) =>
    expandtab ? ["--indent", math.min(shiftwidth, WIDEST_INDENT)] : ["--tab"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;

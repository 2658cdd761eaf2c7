import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Odin.",
    url: "https://github.com/DanielGavin/ols",
    filetypes: ["odin"],
  },
  command: "odinfmt",
  args: ["-stdin"],
  root_markers: ["odinfmt.json"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;

import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Janet.",
    url: "https://github.com/janet-lang/spork",
    filetypes: ["janet"],
  },
  command: "janet-format",
  default_config: { flag: "--config", names: [".janet-format.jdn"] },
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;

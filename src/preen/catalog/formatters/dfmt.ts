import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats D.",
    url: "https://github.com/dlang-community/dfmt",
    filetypes: ["d"],
  },
  command: "dfmt",
  root_markers: [".editorconfig"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;

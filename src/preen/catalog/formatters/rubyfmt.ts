import type { BuiltinFormatter } from "../../model/formatter";
import { ignoreFile } from "../shared/ignore-lists";

export default {
  meta: {
    description: "Formats Ruby in one fixed style.",
    url: "https://github.com/fables-tales/rubyfmt",
    filetypes: ["ruby"],
  },
  command: "rubyfmt",
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
  ignore_lists: [ignoreFile(".rubyfmtignore")],
} satisfies BuiltinFormatter;

import type { BuiltinFormatter } from "../../model/formatter";
import { JS_BEAUTIFY_URL, jsBeautifyFamily } from "../shared/js-beautify";

export default {
  meta: {
    description: "Indents and spaces JavaScript.",
    url: JS_BEAUTIFY_URL,
    install: "npm install -g js-beautify",
    filetypes: ["javascript"],
  },
  command: "js-beautify",
  ...jsBeautifyFamily,
  changes: "layout",
} satisfies BuiltinFormatter;

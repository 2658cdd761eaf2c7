import type { BuiltinFormatter } from "../../model/formatter";
import { JS_BEAUTIFY_URL, jsBeautifyFamily } from "../shared/js-beautify";

export default {
  meta: { description: "Indents HTML.", url: JS_BEAUTIFY_URL, filetypes: ["html"] },
  command: "html-beautify",
  ...jsBeautifyFamily,
  changes: "layout",
} satisfies BuiltinFormatter;

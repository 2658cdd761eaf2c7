import type { BuiltinFormatter } from "../../model/formatter";
import { rustfmtFamily } from "../shared/rustfmt";

export default {
  meta: {
    description: "Formats Rust through rustfmt, and Yew's html! macros too.",
    url: "https://github.com/its-the-shrimp/yew-fmt",
    install: "cargo install --locked yew-fmt",
    filetypes: ["rust"],
  },
  command: "yew-fmt",
  ...rustfmtFamily,
  changes: "layout",
} satisfies BuiltinFormatter;

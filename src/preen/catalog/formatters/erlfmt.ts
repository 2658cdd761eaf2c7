import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Erlang.",
    url: "https://github.com/WhatsApp/erlfmt",
    filetypes: ["erlang"],
  },
  command: "erlfmt",
  args: ["-w", "$FILENAME"],
  stdin: false,
  root_markers: ["rebar.config"],
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;

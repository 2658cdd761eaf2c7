import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Erlang, keeping the author's line breaks.",
    url: "https://github.com/sile/efmt",
    install: "cargo install --locked efmt",
    filetypes: ["erlang"],
  },
  command: "efmt",
  args: ["-"],
  root_markers: ["rebar.config"],
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;

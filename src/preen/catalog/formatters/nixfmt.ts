import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Nix in the official style.",
    url: "https://github.com/NixOS/nixfmt",
    filetypes: ["nix"],
  },
  command: "nixfmt",
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
} satisfies BuiltinFormatter;

import type { BuiltinFormatter } from "../../model/formatter";
import { ifSupported } from "../shared/if-supported";

export default {
  meta: {
    description: "Formats Nix in the official style.",
    url: "https://github.com/NixOS/nixfmt",
    filetypes: ["nix"],
  },
  command: "nixfmt",
  // Without any argument it warns before a syntax error, and versions before 0.6 do not know `-`.
  args: (_self, ctx) => ifSupported(ctx, ["--help"], "--filename", "$FILENAME"),
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
  auto: {
    commands: ["nixfmt"],
    hooks: ["nixfmt-rfc-style", "nixfmt-nix"],
    configs: [{ file: "flake.nix", pattern: "formatter[%w_.${}-]*%s*=[^;]*%.nixfmt" }],
    flags: { switches: ["-s", "--strict"], values: ["--width", "--indent"] },
  },
} satisfies BuiltinFormatter;

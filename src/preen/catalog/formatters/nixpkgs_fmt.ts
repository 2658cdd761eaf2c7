import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Nix in the former style of nixpkgs.",
    url: "https://github.com/nix-community/nixpkgs-fmt",
    install: "cargo install --locked nixpkgs-fmt",
    filetypes: ["nix"],
  },
  command: "nixpkgs-fmt",
  executes_code: false,
  side_effect_free: true,
  changes: "layout",
  auto: {
    commands: ["nixpkgs-fmt"],
    configs: [{ file: "flake.nix", pattern: "formatter[%w_.${}-]*%s*=[^;]*%.nixpkgs%-fmt" }],
  },
} satisfies BuiltinFormatter;

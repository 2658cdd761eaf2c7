import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Tidies Haskell's imports, pragmas and records.",
    url: "https://github.com/haskell/stylish-haskell",
    filetypes: ["haskell"],
  },
  command: "stylish-haskell",
  root_markers: [".stylish-haskell.yaml", "*.cabal"],
  default_config: { flag: "--config", names: [".stylish-haskell.yaml"] },
  executes_code: false,
  side_effect_free: true,
  changes: "content",
  auto: { order: 1, commands: ["stylish-haskell"], configs: [".stylish-haskell.yaml"] },
} satisfies BuiltinFormatter;

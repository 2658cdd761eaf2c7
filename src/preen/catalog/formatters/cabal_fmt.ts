import type { BuiltinFormatter } from "../../model/formatter";

export default {
  meta: {
    description: "Formats Cabal package descriptions.",
    url: "https://hackage.haskell.org/package/cabal-fmt",
    filetypes: ["cabal"],
  },
  command: "cabal-fmt",
  args: ["--inplace", "$FILENAME"],
  stdin: false,
  executes_code: false,
  changes: "content",
} satisfies BuiltinFormatter;

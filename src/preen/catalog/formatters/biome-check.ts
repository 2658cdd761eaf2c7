import type { BuiltinFormatter } from "../../model/formatter";
import { BIOME_FILETYPES, biomeFormatter } from "../shared/biome-formatter";

export default {
  meta: {
    description: "Formats with Biome, sorts imports and applies its safe lint fixes.",
    url: "https://biomejs.dev/reference/cli/#biome-check",
    install: "npm install -g @biomejs/biome",
    filetypes: BIOME_FILETYPES,
  },
  ...biomeFormatter,
  args: ["check", "--write", "--stdin-file-path", "$FILENAME"],
  changes: "content",
} satisfies BuiltinFormatter;

import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats a Prisma schema.",
    url: "https://www.prisma.io/docs/orm/reference/prisma-cli-reference#format",
    install: "npm install -g prisma",
    filetypes: ["prisma"],
  },
  command: "prisma",
  args: ["format", "--schema", "$FILENAME"],
  stdin: false,
  local_dirs: NODE_BIN,
  root_markers: ["prisma.config.*", "package.json"],
  // Otherwise each run may ask Prisma for a newer version.
  env: { CHECKPOINT_DISABLE: "1" },
  // A config may also be a folder with an index file.
  executes_code: ["prisma.config", "prisma.config.*", ".config/prisma", ".config/prisma.*"],
  // It adds the missing side of a relation.
  changes: "content",
} satisfies BuiltinFormatter;

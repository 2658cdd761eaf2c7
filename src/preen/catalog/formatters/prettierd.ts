import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";
import {
  PRETTIER_CONFIGS,
  PRETTIER_FILETYPES,
  prettierChanges,
  prettierRange,
  parserByFiletype,
  PRETTIER_IGNORE,
} from "../shared/prettier";

export default {
  meta: {
    description: "Runs Prettier in a daemon, so that it answers sooner.",
    url: "https://github.com/fsouza/prettierd",
    install: "npm install -g @fsouza/prettierd",
    filetypes: PRETTIER_FILETYPES,
  },
  command: "prettierd",
  args: ["$FILENAME"],
  range_args: (_self, ctx) => ["$FILENAME", ...prettierRange(ctx)],
  local_dirs: NODE_BIN,
  root_markers: [...PRETTIER_CONFIGS, ".prettierignore"],
  ignore_lists: [PRETTIER_IGNORE],
  retry_args: parserByFiletype,
  // It loads the Prettier that the project has installed.
  executes_code: true,
  changes: prettierChanges,
  daemon: { status: ["status"], absent: "[Nn]ot running", stop: ["stop"] },
} satisfies BuiltinFormatter;

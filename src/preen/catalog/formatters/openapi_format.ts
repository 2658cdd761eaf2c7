import type { BuiltinFormatter } from "../../model/formatter";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Orders the fields of an OpenAPI document.",
    url: "https://github.com/thim81/openapi-format",
    install: "npm install -g openapi-format",
    filetypes: ["yaml", "json"],
  },
  command: "openapi-format",
  // By default it drops comments and replaces each external $ref by its target.
  args: ["$FILENAME", "--keepComments", "--no-bundle", "--output", "$FILENAME"],
  stdin: false,
  // For a document that it cannot parse, it writes an empty one and reports success.
  read_output: (_stdout, _input, written) => (vim.trim(written ?? "") === "{}" ? undefined : written),
  local_dirs: NODE_BIN,
  default_config: { flag: "--configFile", names: [".openapiformatrc"] },
  executes_code: false,
  changes: "content",
} satisfies BuiltinFormatter;

import type { BuiltinFormatter } from "../../model/formatter";
import { contains } from "../../text/lines";
import { probe } from "../../tool/probe";
import { extensionOf } from "../../util/paths";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Formats ReScript.",
    url: "https://rescript-lang.org/",
    install: "npm install -g rescript",
    filetypes: ["rescript"],
  },
  command: "rescript",
  // Version 12 added the second dash.
  args: (_self, ctx) => [
    "format",
    contains(probe(ctx, ["format", "--help"]), "--stdin") ? "--stdin" : "-stdin",
    extensionOf(ctx.filename) === "resi" ? ".resi" : ".res",
  ],
  local_dirs: NODE_BIN,
  root_markers: ["rescript.json", "bsconfig.json"],
  require_cwd: true,
  executes_code: false,
  changes: "layout",
} satisfies BuiltinFormatter;

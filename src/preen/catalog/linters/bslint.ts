import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { NODE_BIN } from "../shared/local-dirs";

export default {
  meta: {
    description: "Checks a BrightScript or BrighterScript project.",
    url: "https://github.com/rokucommunity/bslint",
    install: "npm install -g brighterscript @rokucommunity/bslint",
    filetypes: ["brs", "brighterscript"],
  },
  // Given one file, it would miss the functions of the others.
  command: "bslint",
  stdin: false,
  local_dirs: NODE_BIN,
  root_markers: ["bsconfig.json", "bslint.json", "manifest"],
  // bsconfig.json can name plugins.
  executes_code: true,
  positions: { unit: "utf16" },
  parser: fromPattern("^(%S.-):(%d+):(%d+) %- (%a+) (%w+): (.+)$", [
    "file",
    "line",
    "column",
    "severity",
    "code",
    "message",
  ]),
  scope: "project",
} satisfies BuiltinLinter;

import type { BuiltinLinter } from "../../model/linter";
import { fromPattern } from "../../parsers/pattern";
import { NODE_BIN } from "../shared/local-dirs";
import { ignoreFile } from "../shared/ignore-lists";

const SYNTAX_FLAGS: Record<string, string[] | undefined> = {
  markdown: [],
  html: ["--html"],
  mdx: ["--mdx"],
  "markdown.mdx": ["--mdx"],
};

export default {
  meta: {
    description: "Points out insensitive wording in English prose.",
    url: "https://alexjs.com/",
    install: "npm install -g alex",
    filetypes: ["markdown", "text", "html", "mdx"],
  },
  command: "alex",
  args: (_, { filetype }) => ["--stdin", ...(SYNTAX_FLAGS[filetype] ?? ["--text"])],
  stream: "stderr",
  local_dirs: NODE_BIN,
  root_markers: [".alexrc", ".alexrc.*", "package.json"],
  ignore_lists: [ignoreFile(".alexignore")],
  // The engine beneath it loads the plugins that a config names.
  executes_code: [
    ".alexrc.*js",
    { file: ".alexrc*", pattern: "plugins" },
    { file: "package.json", pattern: '"alex"%s*:%s*{' },
  ],
  positions: { unit: "utf16" },
  parser: fromPattern("^%s*(%d+):(%d+)%-(%d+):(%d+)%s+(%a+)%s+(.-)%s%s+(%S+)%s+%S+$", [
    "line",
    "column",
    "end_line",
    "end_column",
    "severity",
    "message",
    "code",
  ]),
} satisfies BuiltinLinter;

import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding } from "../../model/finding";
import { fromPattern } from "../../parsers/pattern";
import { NODE_BIN } from "../shared/local-dirs";
import { naming, packageKey } from "../shared/code-signs";

const CONFIG_NAMES = [
  ".cspell.*",
  "cspell.json",
  "cspell.jsonc",
  "cspell.yaml",
  "cspell.yml",
  "cspell.config.*",
  "cSpell.json",
  ".cSpell.json",
];

const DATA_CONFIGS = [
  ...["cspell", ".cspell", "cspell.config"].flatMap((stem) =>
    ["json", "jsonc", "yaml", "yml"].map((ending) => `${stem}.${ending}`),
  ),
  "cSpell.json",
  ".cSpell.json",
];

function refine(finding: Finding): Finding {
  const [text] = string.match(finding.message, "%((.-)%)");
  const [suggestions = ""] = string.match(finding.message, " fix: %((.-)%)");
  const { line, column } = finding;
  const fixes = vim.split(suggestions, ", ", { plain: true, trimempty: true }).map((replacement) => ({
    title: `Change to "${replacement}"`,
    safe: false,
    edits: [{ line, column, text, replacement }],
  }));
  return { ...finding, text, fixes };
}

export default {
  meta: {
    description: "Checks spelling in code and prose.",
    url: "https://cspell.org/",
    install: "npm install -g cspell",
    filetypes: ["*"],
  },
  command: "cspell",
  args: ["lint", "--no-color", "--no-progress", "--no-summary", "--reporter=default", "stdin://$FILENAME"],
  local_dirs: NODE_BIN,
  default_config: { flag: "--config", position: 1, names: CONFIG_NAMES },
  // On standard input it reads only the config where it runs, and so misses the lists above a package.
  ignore_lists: [{ files: DATA_CONFIGS, keys: ["ignorePaths"], syntax: "gitignore" }],
  // A config can be a script, import one, or name a reporter or Yarn's loader.
  executes_code: [
    ...["", ".config/", ".vscode/"].flatMap((folder) => [
      `${folder}*cspell*js`,
      `${folder}*cspell*ts`,
      ...naming([`${folder}*cspell*`], "import%s*[:=]", "import%s*/[/*]", "reporters", "usePnP"),
      // In YAML, an alias or a comment can part a key from its colon.
      ...naming([`${folder}*cspell*.y*ml`], "%f[%w]import%f[%W]"),
    ]),
    packageKey("cspell"),
  ],
  positions: { unit: "utf16", line_breaks: [] },
  severity: Severity.Info,
  parser: fromPattern("^(.-):(%d+):(%d+) %- (.+)$", ["file", "line", "column", "message"], refine),
  paths: { instead_of: ["stdin://$FILENAME"], args: ["--no-must-find-files"] },
  // Its config alone is mostly for an editor's extension.
  auto: {
    commands: ["cspell lint", "cspell", "cspell-cli lint", "cspell-cli"],
    hooks: ["streetsidesoftware/cspell-action"],
    flags: { files: ["-c", "--config"], excludes: ["-e", "--exclude"] },
  },
} satisfies BuiltinLinter;

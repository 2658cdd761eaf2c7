import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding, type OutputParser } from "../../model/finding";
import { outputLines } from "../../parsers/pattern";
import { pace } from "../../process/task";
import { byteOffset } from "../../text/columns";
import { contains, matches } from "../../text/lines";
import { NODE_BIN } from "../shared/local-dirs";
import { BIOME_CONFIG_NAMES, BIOME_EVIDENCE, BIOME_FILETYPES, biomeIgnoreLists } from "../shared/biome-formatter";
import { SCRIPT_FILETYPES } from "../shared/script-filetypes";

const LEVELS: Record<string, Severity | undefined> = {
  "×": Severity.Error,
  "✖": Severity.Error,
  "!": Severity.Warn,
  "⚠": Severity.Warn,
  i: Severity.Info,
  ℹ: Severity.Info,
};

function ruleUrl(code: string): string | undefined {
  const [rule] = string.match(code, "^lint/%w+/(%w+)$");
  return rule === undefined
    ? undefined
    : `https://biomejs.dev/linter/rules/${string.lower(string.gsub(rule, "%u", "-%0")[0])}/`;
}

/** The text above the carets of the code frame that starts at `from`, if they mark one line. */
function markedText(lines: string[], from: number, column: number): string | undefined {
  for (let index = from; contains(lines[index] ?? "", "│"); index++) {
    const [source] = string.match(lines[index] ?? "", "^%s*> +%d+ │ (.*)$");
    if (source === undefined) continue;
    const [carets] = string.match(lines[index + 1] ?? "", "^%s*│%s+(%^+)$");
    if (carets === undefined || matches(lines[index + 2] ?? "", "^%s*>")) return undefined;
    const rest = string.sub(source, byteOffset(source, column - 1, "codepoint") + 1);
    const text = string.sub(rest, 1, byteOffset(rest, carets.length, "display", { tab_width: 1 }));
    return text === "" ? undefined : text;
  }
  return undefined;
}

/** Each diagnostic is a heading, a message and a code frame, with blank lines between them. */
const parser: OutputParser = (output) => {
  const lines = outputLines(output);
  const findings: Finding[] = [];
  for (const [index, heading] of ipairs(lines)) {
    pace();
    if (!contains(heading, "━")) continue;
    const [file, line, column, code] = string.match(heading, "^(%S.-):(%d+):(%d+) (%S+)");
    const [symbol, message] = string.match(lines[index + 1] ?? "", "^%s+(%S+) (.+)$");
    if (code === undefined || symbol === undefined || message === undefined) continue;
    const start = tonumber(column) ?? 1;
    const text = markedText(lines, index + 3, start);
    findings.push({
      file,
      line: tonumber(line),
      column: start,
      text,
      severity: LEVELS[symbol],
      code,
      url: ruleUrl(code),
      message,
    });
  }
  return findings;
};

export default {
  meta: {
    description: "Lints JavaScript, TypeScript, JSON and CSS with Biome.",
    url: "https://biomejs.dev/linter/",
    install: "npm install -g @biomejs/biome",
    filetypes: BIOME_FILETYPES,
  },
  command: "biome",
  // By default it stops at 20 diagnostics, and fails on a file that the project ignores.
  args: ["lint", "--max-diagnostics=1000", "--no-errors-on-unmatched", "$FILENAME"],
  stdin: false,
  stream: "both",
  local_dirs: NODE_BIN,
  default_config: { flag: "--config-path", position: 1, names: BIOME_CONFIG_NAMES },
  ignore_lists: biomeIgnoreLists("files", "linter"),
  temp_file: true,
  real_path: true,
  executes_code: false,
  positions: { unit: "codepoint", line_breaks: ["\r"] },
  parser,
  paths: { instead_of: ["--max-diagnostics=1000", "$FILENAME"], args: ["--max-diagnostics=none"] },
  auto: {
    job: "lint",
    order: 1,
    commands: [
      "biome lint !--linter-enabled=false",
      "biome check !--linter-enabled=false",
      "biome ci !--linter-enabled=false",
    ],
    hooks: ["biome-lint", "biome-check", "biome-ci", "biome"],
    ...BIOME_EVIDENCE,
    unless: [
      { file: "biome.*", key: "linter.enabled", is: "false" },
      {
        file: "biome.*",
        key: "javascript.linter.enabled",
        is: "false",
        filetypes: SCRIPT_FILETYPES,
      },
      { file: "biome.*", key: "json.linter.enabled", is: "false", filetypes: ["json", "jsonc"] },
      { file: "biome.*", key: "css.linter.enabled", is: "false", filetypes: ["css"] },
    ],
  },
} satisfies BuiltinLinter;

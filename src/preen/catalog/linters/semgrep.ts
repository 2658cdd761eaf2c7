import type { BuiltinLinter, Linter } from "../../model/linter";
import type { Finding } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import type { Context } from "../../model/tool";
import { findMarker, repositoryRoot, type FoundMarker } from "../../project/markers";
import { userPath } from "../../util/paths";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { GIT_PROGRAMS } from "../shared/code-signs";
import { ignoreFile } from "../shared/ignore-lists";

interface Point {
  line: number;
  col: number;
}
interface Result {
  check_id: string;
  path: string;
  start: Point;
  end: Point;
  extra: { message: string; severity: string; fix?: string };
}

const RULE_NAMES = [".semgrep.yml", ".semgrep.yaml", "semgrep.yml", "semgrep.yaml", ".semgrep"];

function findRules(dirname: string): FoundMarker | undefined {
  const found = findMarker(dirname, RULE_NAMES);
  // That folder holds semgrep's settings, not rules.
  return found?.path === userPath("~/.semgrep") ? undefined : found;
}

/** `options.rules` is a file or folder of rules to use in place of the project's. */
function rulesFor({ options }: Linter, { dirname }: Context): string | undefined {
  return typeof options?.rules === "string" ? userPath(options.rules) : findRules(dirname)?.path;
}

function findingOf({ check_id: code, path: file, start, end, extra: { message, severity, fix } }: Result): Finding {
  const place = { line: start.line, column: start.col, end_line: end.line, end_column: end.col };
  const fixes = fix === undefined ? undefined : [{ safe: false, edits: [{ ...place, replacement: fix }] }];
  return { ...place, file, code, severity, message: vim.trim(message), fixes };
}

export default {
  meta: {
    description:
      "Checks code against the project's own Semgrep rules, without the network: `.semgrep.yml`, `.semgrep/` or `options.rules`.",
    url: "https://semgrep.dev/docs/",
    install: "pipx install semgrep",
    filetypes: ["*"],
  },
  command: "semgrep",
  args: (self, ctx) => [
    "scan",
    "--config",
    rulesFor(self, ctx) ?? "",
    "--metrics=off",
    "--disable-version-check",
    "--no-rewrite-rule-ids",
    "--json",
    "$FILENAME",
  ],
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  options: {},
  cwd: (_self, { dirname }) => findRules(dirname)?.folder ?? repositoryRoot(dirname),
  // Without rules it would download some.
  condition: (self, ctx) => rulesFor(self, ctx) !== undefined,
  ignore_lists: [ignoreFile(".semgrepignore")],
  // It runs git to list the files.
  executes_code: GIT_PROGRAMS,
  positions: { unit: "byte" },
  parser: fromJson(({ results }: { results: Result[] }) => collect(results, findingOf)),
} satisfies BuiltinLinter;

import type { BuiltinLinter, Linter } from "../../model/linter";
import { Severity, type Finding } from "../../model/finding";
import type { Context } from "../../model/tool";
import { collect, fromJson } from "../../parsers/json";
import { repositoryRoot } from "../../project/markers";
import { matches } from "../../text/lines";
import { pathFinder } from "../shared/data-path";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { withoutRepeats } from "../shared/repeats";

interface Violation {
  path: string;
  message: string;
  /** The likeliest cause, where a value fits none of several schemas. */
  best_deep_match?: Violation;
}
interface Report {
  errors?: Violation[];
  parse_errors?: { message: string }[];
}

/** The end of a path, the schema that comes with the program, and the flags that it needs. */
const KNOWN_FILES: [string, string, ...string[]][] = [
  ["/%.github/workflows/[^/]+%.ya?ml", "github-workflows"],
  ["/action%.ya?ml", "github-actions"],
  ["/%.github/dependabot%.ya?ml", "dependabot"],
  ["%.gitlab%-ci%.ya?ml", "gitlab-ci", "--data-transform", "gitlab-ci", "--regex-variant", "nonunicode"],
  ["/%.circleci/config%.ya?ml", "circle-ci"],
  ["/%.travis%.ya?ml", "travis"],
  ["/%.readthedocs%.ya?ml", "readthedocs"],
  ["/Taskfile%.ya?ml", "taskfile"],
  ["/compose%.[%w_.-]*ya?ml", "compose-spec"],
  ["/docker%-compose%.[%w_.-]*ya?ml", "compose-spec"],
  ["/renovate%.json", "renovate", "--regex-variant", "nonunicode"],
];

function schemaArgs({ options }: Linter, { filename }: Context): string[] | undefined {
  if (typeof options?.schema === "string") return ["--schemafile", options.schema];
  const known = KNOWN_FILES.find(([ending]) => matches(filename, `${ending}$`));
  return known === undefined ? undefined : ["--builtin-schema", `vendor.${known[1]}`, ...known.slice(2)];
}

function findingsOf({ errors, parse_errors: unparsed }: Report, buf: number): Finding[] {
  const placeOf = pathFinder(vim.api.nvim_buf_get_lines(buf, 0, -1, false));
  const violations = collect(errors, (violation) => {
    const { path, message } = violation.best_deep_match ?? violation;
    return { ...placeOf(path), message: `${path}: ${message}` };
  });
  return [...violations, ...collect(unparsed, () => ({ message: "The file could not be parsed" }))];
}

export default {
  meta: {
    description: "Checks well-known YAML and JSON files against their schemas, or any file against `options.schema`.",
    url: "https://check-jsonschema.readthedocs.io/",
    install: "pipx install check-jsonschema",
    filetypes: ["yaml", "json"],
  },
  command: "check-jsonschema",
  args: (self, ctx) => {
    const format = ["json", "toml"].includes(ctx.filetype) ? ctx.filetype : "yaml";
    return [...(schemaArgs(self, ctx) ?? []), "--output-format", "json", "--default-filetype", format, "-"];
  },
  options: {},
  condition: (self, ctx) => schemaArgs(self, ctx) !== undefined,
  cwd: (_self, { dirname }) => repositoryRoot(dirname),
  local_dirs: VIRTUALENV_BIN,
  executes_code: false,
  positions: {},
  severity: Severity.Error,
  parser: (output, buf) => withoutRepeats(fromJson((report: Report) => findingsOf(report, buf)))(output),
} satisfies BuiltinLinter;

import type { Finding } from "../../model/finding";
import type { BuiltinLinter } from "../../model/linter";
import { collect, fromJsonLines } from "../../parsers/json";
import { contains } from "../../text/lines";
import { ignoreFile } from "../shared/ignore-lists";
import { suggestions } from "../shared/suggestions";

interface Result {
  Rule: { Name: string; Severity: string; Alternatives?: string[] };
  StartPosition: { Line: number; Column: number };
  EndPosition: { Column: number };
  Reason: string;
}

function findingOf({ Rule: rule, StartPosition: start, EndPosition: end, Reason: message }: Result): Finding {
  const place = { line: start.Line, column: start.Column, end_column: end.Column };
  return {
    ...place,
    severity: rule.Severity,
    code: rule.Name,
    message,
    fixes: suggestions(place, rule.Alternatives ?? []),
  };
}

const readResults = fromJsonLines((file: { Results?: Result[] }) => collect(file.Results, findingOf));

export default {
  meta: {
    description: "Finds non-inclusive wording in any text.",
    url: "https://docs.getwoke.tech/",
    filetypes: ["*"],
  },
  command: "woke",
  args: ["--stdin", "--output=json"],
  default_config: { flag: "--config", names: [".woke.yaml", ".woke.yml"] },
  executes_code: false,
  positions: { unit: "byte", base: 0 },
  // For a clean file it prints a sentence, which a config can choose.
  parser: (output) => readResults(output) ?? (contains(output, "{") ? undefined : []),
  ignore_lists: [
    ignoreFile(".wokeignore", "--no-ignore"),
    { files: [".woke.yaml", ".woke.yml"], keys: ["ignore_files"], syntax: "gitignore" },
  ],
} satisfies BuiltinLinter;

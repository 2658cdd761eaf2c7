import type { BuiltinLinter } from "../../model/linter";
import type { Finding } from "../../model/finding";
import { fromJsonLines } from "../../parsers/json";
import formatter from "../formatters/typos";
import { sameProgramAs } from "../shared/same-program";
import { suggestions } from "../shared/suggestions";

interface Message {
  type: string;
  path: string;
  /** Absent for a typo in the file's name. */
  line_num?: number;
  byte_offset: number;
  typo: string;
  /** Absent for a word that the config forbids. */
  corrections?: string[];
}

function findingOf({ path: file, line_num: line, byte_offset: column, typo, corrections = [] }: Message): Finding {
  const choices = corrections.map((word) => `\`${word}\``).join(", ");
  const message = corrections.length === 0 ? `\`${typo}\` is disallowed` : `\`${typo}\` should be ${choices}`;
  if (line === undefined) return { file, message: `In the file's name, ${message}` };
  const place = { line, column, end_column: column + typo.length };
  return { ...place, file, message, fixes: suggestions(place, corrections, corrections.length === 1) };
}

export default {
  meta: {
    description: "Finds common misspellings in source code.",
    url: "https://github.com/crate-ci/typos",
    install: "pipx install typos",
    filetypes: ["*"],
  },
  ...sameProgramAs(formatter),
  args: ["--format=json", "--force-exclude", "$FILENAME"],
  stdin: false,
  exit_codes: [0, 2],
  positions: { unit: "byte", base: 0, line_breaks: [] },
  parser: fromJsonLines((message: Message) => (message.type === "typo" ? [findingOf(message)] : [])),
  fix: formatter,
  auto: {
    commands: ["typos"],
    hooks: ["crate-ci/typos"],
    configs: ["typos.toml", "_typos.toml", ".typos.toml", { file: "pyproject.toml", key: "tool.typos" }],
  },
} satisfies BuiltinLinter;

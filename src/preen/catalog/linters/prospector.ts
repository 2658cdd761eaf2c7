import type { BuiltinLinter } from "../../model/linter";
import { Severity, type Finding, type Positions } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { VIRTUALENV_BIN } from "../shared/local-dirs";

interface Message {
  source: string;
  code: string;
  message: string;
  docUrl?: string;
  location: { path?: string; line?: number; character?: number; lineEnd?: number; characterEnd?: number };
}

const PROFILES = [".prospector", "prospector", ".landscape", "landscape"].flatMap((name) => [
  `${name}.yaml`,
  `${name}.yml`,
]);

/** Each column is as its own tool counts. */
const POSITIONS: Record<string, Positions | undefined> = {
  pylint: { unit: "byte", base: 0 },
  pyflakes: { unit: "byte" },
};

function findingOf({ source, code, message, docUrl: url, location }: Message): Finding {
  const { path: file, line, character: column, lineEnd, characterEnd } = location;
  // That column is Python's own.
  const positions = code === "syntax-error" ? undefined : POSITIONS[source];
  return { file, line, column, end_line: lineEnd, end_column: characterEnd, positions, code, message, url };
}

export default {
  meta: {
    description: "Checks Python with pylint, pyflakes, pycodestyle and others at once.",
    url: "https://prospector.landscape.io/",
    install: "pipx install --preinstall typing_extensions prospector",
    filetypes: ["python"],
  },
  command: "prospector",
  args: ["--output-format", "json", "--messages-only", "--absolute-paths", "$FILENAME"],
  stdin: false,
  local_dirs: VIRTUALENV_BIN,
  root_markers: [...PROFILES, "pyproject.toml", "setup.py"],
  default_config: { flag: "--profile", names: PROFILES },
  ignore_lists: [
    { files: PROFILES, keys: ["ignore-paths"], syntax: "glob" },
    { files: PROFILES, keys: ["ignore-patterns"], syntax: "regex" },
  ],
  // pylint imports plugins and extension modules.
  executes_code: true,
  positions: { unit: "codepoint", bom: "skipped" },
  severities: {
    "syntax-error": Severity.Error,
    "undefined-variable": Severity.Error,
    E9: Severity.Error,
    F82: Severity.Error,
  },
  parser: fromJson(({ messages }: { messages: Message[] }) => collect(messages, findingOf)),
} satisfies BuiltinLinter;

import type { BuiltinLinter } from "../../model/linter";
import { muting } from "../shared/muted-settings";
import type { Finding, Place } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { VIRTUALENV_BIN } from "../shared/local-dirs";
import { commaSeparated, pythonKeys } from "../shared/ignore-lists";
import { nearestConfig } from "../shared/config-roots";
import { sitePackages } from "../shared/virtualenv";
import type { IgnoreList } from "../../model/ignore";

interface Message {
  type: string;
  path: string;
  line: number;
  column: number;
  endLine?: number;
  endColumn?: number;
  symbol: string;
  message: string;
  "message-id": string;
}

const RC_FILES = ["pylintrc", ".pylintrc", "pylintrc.toml", ".pylintrc.toml"];

/** Only messages about a node of the syntax tree have an end, and only they count bytes. */
function placeOf({ line, column, endLine, endColumn, symbol }: Message): Place {
  if (endLine !== undefined) return { line, column, end_line: endLine, end_column: endColumn };
  if (column === 0) return { line };
  return { line, column, positions: { unit: "codepoint", base: symbol === "syntax-error" ? 1 : 0 } };
}

function findingOf(message: Message): Finding {
  const { type: kind, symbol } = message;
  const folder = kind === "info" ? "information" : kind;
  return {
    ...placeOf(message),
    file: message.path,
    severity: kind,
    code: message["message-id"],
    message: `${message.message} (${symbol})`,
    url: `https://pylint.readthedocs.io/en/stable/user_guide/messages/${folder}/${symbol}.html`,
  };
}

/** After pylint's own packages, which PYTHONPATH would hide. */
const ADD_PACKAGES = "--init-hook=import os, site; site.addsitedir(os.environ['PREEN_SITE_PACKAGES'])";

const SECTIONS = ["", "pylint.", "tool.pylint."].flatMap((start) =>
  ["MAIN", "main", "MASTER", "master"].map((name) => start + name),
);

const CONFIG_FILES = [...RC_FILES, "pyproject.toml", "setup.cfg", "tox.ini"];

function ignoreList(key: string, syntax: IgnoreList["syntax"], toPattern: (item: string) => string): IgnoreList {
  return {
    files: CONFIG_FILES,
    keys: pythonKeys([...SECTIONS, "tool.pylint"], [key]),
    read: (value) => commaSeparated(value).map((item) => toPattern(item)),
    syntax,
  };
}

export default {
  meta: {
    description: "Finds errors and code smells in Python by inferring values.",
    url: "https://pylint.readthedocs.io/",
    install: "pipx install pylint",
    filetypes: ["python"],
  },
  command: "pylint",
  args: (_self, ctx) => [
    "-f",
    "json",
    ...(sitePackages(ctx) === undefined ? [] : [ADD_PACKAGES]),
    "--from-stdin",
    "$FILENAME",
  ],
  env: (_self, ctx) => {
    const packages = sitePackages(ctx);
    return packages === undefined ? undefined : { PREEN_SITE_PACKAGES: packages };
  },
  // Each bit stands for a kind of message.
  exit_codes: "any",
  local_dirs: VIRTUALENV_BIN,
  root_markers: [...RC_FILES, "pyproject.toml", "setup.cfg"],
  default_config: {
    flag: "--rcfile",
    names: [
      ...RC_FILES,
      { file: "pyproject.toml", pattern: "%[tool%.pylint[%].]" },
      ...["setup.cfg", "tox.ini"].map((file) => ({ file, pattern: "%[pylint[%].]" })),
    ],
  },
  preferred_root: nearestConfig,
  ignore_lists: [
    ignoreList("ignore", "regex-name", (name) => `^${string.gsub(name, "%p", "\\%0")[0]}$`),
    ignoreList("ignore-patterns", "regex-name", (pattern) => `^(?:${pattern})`),
    ignoreList("ignore-paths", "regex", (pattern) => `^(?:${pattern})`),
  ],
  // A colon names a file for the report.
  muted_settings: muting(CONFIG_FILES, "\noutput[-_]format *=[^\n#]*:[^\n]*", ""),
  // A config can load plugins and run an `init-hook`.
  executes_code: true,
  positions: { unit: "byte", base: 0, line_breaks: ["\r"] },
  suppress: { above: "# pylint: disable-next=%s", after: "# pylint: disable=%s", file: "# pylint: disable=%s" },
  parser: fromJson((messages: Message[]) => collect(messages, findingOf)),
  paths: { instead_of: ["--from-stdin", "$FILENAME"] },
  auto: {
    job: "lint",
    order: 2,
    commands: ["pylint"],
    configs: [".pylintrc", "pylintrc", { file: "pyproject.toml", key: "tool.pylint" }],
    packages: ["pypi:pylint"],
    flags: { values: ["-d", "--disable", "-e", "--enable"], files: ["--rcfile"] },
  },
} satisfies BuiltinLinter;

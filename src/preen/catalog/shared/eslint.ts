import type { Linter } from "../../model/linter";
import { Severity, type Finding, type Fix } from "../../model/finding";
import { collect, fromJson } from "../../parsers/json";
import { contains } from "../../text/lines";
import type { Marker } from "../../model/tool";
import { NODE_BIN } from "./local-dirs";
import { ignoreFile, stringsAt } from "./ignore-lists";
import { SCRIPT_FILETYPES } from "./script-filetypes";

interface Replacement {
  range: [number, number];
  text: string;
}

interface Message {
  ruleId?: string;
  severity: number;
  message: string;
  line?: number;
  column?: number;
  endLine?: number;
  endColumn?: number;
  fix?: Replacement;
  suggestions?: { desc: string; fix: Replacement }[];
}

interface FileReport {
  filePath: string;
  messages: Message[];
}

const ESLINT_ERROR = 2;

const FLAT_CONFIGS = ["js", "mjs", "cjs", "ts", "mts", "cts"].map((extension) => `eslint.config.${extension}`);
const ESLINT_CONFIGS: Marker[] = [
  ...FLAT_CONFIGS,
  ...["", ".js", ".cjs", ".yaml", ".yml", ".json"].map((extension) => `.eslintrc${extension}`),
  { file: "package.json", pattern: '"eslintConfig"%s*:' },
];

function toFix({ range, text }: Replacement, safe: boolean, title?: string): Fix {
  return { title, safe, edits: [{ offset: range[0], end_offset: range[1], replacement: text }] };
}

function fixesOf({ fix, suggestions }: Message): Fix[] {
  const suggested = (suggestions ?? []).map((suggestion) => toFix(suggestion.fix, false, suggestion.desc));
  return fix === undefined ? suggested : [toFix(fix, true), ...suggested];
}

function toFinding(item: Message, file: string): Finding | undefined {
  const { ruleId, message } = item;
  if (ruleId === undefined && vim.startswith(message, "File ignored")) return undefined;
  const isCoreRule = ruleId !== undefined && !contains(ruleId, "/");
  return {
    file: file === "<text>" ? undefined : file,
    line: item.line,
    column: item.column,
    end_line: item.endLine,
    end_column: item.endColumn,
    message,
    code: ruleId,
    severity: item.severity === ESLINT_ERROR ? Severity.Error : Severity.Warn,
    url: isCoreRule ? `https://eslint.org/docs/latest/rules/${ruleId}` : undefined,
    fixes: fixesOf(item),
  };
}

/** ESLint's `--format json`. Columns and offsets count UTF-16 units. */
export const eslintParser = fromJson((report: FileReport[]) =>
  report[0] === undefined && !vim.tbl_isempty(report)
    ? undefined
    : report.flatMap(({ filePath, messages }) => collect(messages, (item) => toFinding(item, filePath))),
);

/** How ESLint, and the tools that wrap it, find their project. */
export const eslintProject = {
  local_dirs: NODE_BIN,
  root_markers: [...ESLINT_CONFIGS, "package.json"],
  default_config: { flag: "--config", names: ESLINT_CONFIGS },
  ignore_lists: [
    { ...ignoreFile(".eslintignore", "--ignore-path", "--no-ignore"), unless_files: FLAT_CONFIGS },
    {
      files: FLAT_CONFIGS,
      read: stringsAt(["globalIgnores%(%s*(%b[])", "{%s*ignores:%s*(%b[])[%s,]*}"]),
      syntax: "glob",
      for_auto: true,
    },
  ],
  executes_code: true,
} satisfies Linter;

export const ESLINT_FILETYPES = [...SCRIPT_FILETYPES, "vue", "svelte"];

/** The later forms are for the children of a JSX element, and for the markup of Vue and Svelte. */
export const ESLINT_SUPPRESSION = {
  above: [
    "// eslint-disable-next-line %s",
    "{/* eslint-disable-next-line %s */}",
    "<!-- eslint-disable-next-line %s -->",
  ],
  file: ["/* eslint-disable %s */", "<!-- eslint-disable %s -->"],
};

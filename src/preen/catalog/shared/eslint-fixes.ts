import { decodeJson } from "../../util/json";

interface FileReport {
  messages: { fatal?: boolean; message?: string; line?: number }[];
  output?: string;
}

/** The fixed text in ESLint's JSON report, which has none where nothing was fixed or the file is ignored. It throws a syntax error. */
export function fixedByEslint(stdout: string, input: string): string | undefined {
  // The report is one line, after whatever the config has logged.
  const report = decodeJson(stdout) ?? decodeJson(string.match(stdout, '%[{"filePath"[^\n]*')[0] ?? "");
  if (!vim.islist(report)) return undefined;
  const [file] = report;
  if (file === undefined) return input;
  const { messages, output = input } = typeof file === "object" ? (file as Partial<FileReport>) : {};
  const fatal = messages?.find((each) => each.fatal === true);
  if (fatal?.message === undefined) return messages === undefined || fatal !== undefined ? undefined : output;
  const [cause = ""] = string.match(fatal.message, "[^\n]*");
  throw fatal.line === undefined ? cause : `line ${fatal.line}: ${cause}`;
}

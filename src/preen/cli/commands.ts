// `preen format` and `preen lint`.
import { sortFindings, type FileFinding } from "../batch/findings";
import { formatFiles, type Mode } from "../batch/format";
import { lintFiles } from "../batch/lint";
import type { Batch } from "../batch/run";
import { counted } from "../text/lines";
import type { Arguments } from "./arguments";
import { diffOf, findingOf, printedName, REPORTS } from "./output";
import { complain, print } from "./terminal";

export interface Verdict {
  isClean: boolean;
  summary: string;
}

function modeOf({ flags }: Arguments): Mode {
  if (flags["--diff"] === true) return "show";
  return flags["--check"] === true || flags["--staged"] === true ? "check" : "write";
}

/** Files that were just formatted are clean. `input` is printed back, formatted or not, so that a pipe loses nothing. */
export function format(batch: Batch, parsed: Arguments, input?: string): Verdict {
  const mode = modeOf(parsed);
  const filters = input !== undefined && mode === "write";
  const changes: FileFinding[] = [];
  let output = input;
  formatFiles(batch, mode, (change) => {
    const finding = findingOf(change, mode === "write");
    changes.push(finding);
    if (filters) output = change.bytes;
    else if (mode === "show") print(diffOf(change));
    else if (parsed.report === "text") print(`${finding.diagnostic.message}: ${printedName(change.file)}\n`);
  });
  if (filters) print(output ?? "");
  else if (parsed.report !== "text") print(REPORTS[parsed.report](sortFindings(changes)));
  const share = `${changes.length} of ${counted(batch.covered, "file")}`;
  return {
    isClean: mode === "write" || changes.length === 0,
    summary: mode === "write" ? `formatted ${share}` : `${share} not formatted`,
  };
}

export function lint(batch: Batch, { flags, report }: Arguments, input?: string): Verdict {
  const findings: FileFinding[] = [];
  let [fixed, output] = [0, input];
  const onFixed = (bytes: string | undefined) => {
    fixed++;
    output = bytes;
  };
  const fixes = flags["--fix"] === true;
  lintFiles(batch, findings, fixes ? onFixed : undefined);
  const text = REPORTS[report](sortFindings(findings));
  if (input === undefined || !fixes) print(text);
  else {
    print(output ?? "");
    for (const [line = ""] of string.gmatch(text, "[^\n]+")) complain(line);
  }
  const summary = `${counted(findings.length, "finding")} in ${counted(batch.covered, "file")}`;
  return { isClean: findings.length === 0, summary: fixes ? `fixed ${counted(fixed, "file")}; ${summary}` : summary };
}

// `preen which`: what would run on each file, and why.
import { documentAt, release, type Batch } from "../batch/run";
import { noteTrouble, shortName } from "../batch/troubles";
import type { Document } from "../document/document";
import { planFormat } from "../format/plan";
import { planLint } from "../lint/plan";
import { pace } from "../process/task";
import { describeChoice, type Evidence } from "../tool/chosen";
import { contextOf } from "../tool/context";
import type { ResolvedTool } from "../tool/resolve";
import { selectLinters } from "../tool/select";
import { print, withoutControls } from "./terminal";

interface Answer {
  name: string;
  state: ResolvedTool<unknown>["state"];
  reason: string;
  /** The file that decided, `standard`, or the option that names the tool. */
  evidence: string;
}

interface FileAnswers {
  file: string;
  formatters: Answer[];
  linters: Answer[];
}

function answerFor(tool: ResolvedTool<unknown>, evidence: Evidence, option: string): Answer {
  const { name, state } = tool;
  const choice = evidence[name];
  const why = choice === undefined ? `${option} names it` : describeChoice(choice, shortName);
  return {
    name,
    state,
    reason: tool.state === "ready" ? why : string.gsub(tool.reason, ":Preen trust", "--trust")[0],
    evidence: choice === undefined ? option : choice.file === undefined ? "standard" : shortName(choice.file),
  };
}

function answersFor(file: string, document: Document | undefined): FileAnswers {
  if (document === undefined) return { file, formatters: [], linters: [] };
  const ctx = contextOf(document);
  const { steps, unused, blocked, evidence } = planFormat(ctx, {}, "asked");
  const passedOver = unused.map(({ name }) => ({ name, state: "skipped" as const, reason: "another comes first" }));
  const linting = selectLinters(document).evidence;
  return {
    file,
    formatters: [...steps, ...blocked, ...passedOver].map((tool) => answerFor(tool, evidence, "formatters_by_ft")),
    linters: planLint(ctx, undefined, {}, "asked").map((tool) => answerFor(tool, linting, "linters_by_ft")),
  };
}

function asJson({ file, formatters, linters }: FileAnswers): string {
  const list = (answers: Answer[]) => `[${answers.map((answer) => vim.json.encode(answer)).join(",")}]`;
  const json = `{"file":${vim.json.encode(file)},"formatters":${list(formatters)},"linters":${list(linters)}}`;
  return withoutControls(json, "\\u%04x");
}

function asText({ file, formatters, linters }: FileAnswers): string {
  const lines = (job: string, answers: Answer[]) =>
    answers.map(({ name, state, reason, evidence }) => {
      const chosenBy = state === "ready" || state === "skipped" ? "" : ` (chosen by ${evidence})`;
      return `  ${job} ${name}: ${state}; ${reason}${chosenBy}`;
    });
  const body = [...lines("format", formatters), ...lines("lint  ", linters)];
  return [file, ...(body.length === 0 ? ["  no tool applies"] : body)]
    .map((line) => `${withoutControls(line)}\n`)
    .join("");
}

/** Starts no tool. Call it from a task. */
export function which(batch: Batch, json: boolean): void {
  const texts: string[] = [];
  for (const entry of batch.list()) {
    pace();
    const [ok, failure] = pcall(() => {
      const document = documentAt(entry);
      texts.push((json ? asJson : asText)(answersFor(shortName(entry.file), document)));
      release(document);
    });
    if (!ok) noteTrouble(batch.troubles, { file: entry.file, message: failure });
  }
  print(json ? `[${texts.join(",\n")}]\n` : texts.join(""));
}

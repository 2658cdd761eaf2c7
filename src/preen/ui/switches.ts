import { cancelJob } from "../buffer/jobs";
import { withdraw } from "../lint/publish";
import { lintJob } from "../lint/run";
import { runningTools } from "../report/activity";
import { Level } from "../report/log";
import { notify } from "../report/notices";
import { didYouMean } from "../text/suggest";
import { toolNames } from "../tool/registry";
import { isOn, turn, type Switch } from "../tool/switches";
import { relint } from "./relint";

const THIS_BUFFER = "buffer";
const KINDS: Record<string, Switch | undefined> = { format: "formatter", lint: "linter" };
const LABELS: Record<string, string | undefined> = { format: "formatting on save", lint: "linting" };

export function switchWords(): string[] {
  return ["format", "lint", THIS_BUFFER, ...toolNames("formatter"), ...toolNames("linter")];
}

function switchFor(word: string): Switch {
  if (!switchWords().includes(word))
    throw `"${word}" is not format, lint, buffer or a tool${didYouMean(word, switchWords())}`;
  return KINDS[word] ?? `tool:${word}`;
}

function stopLintersThatAreOff(): void {
  const isOff = (name: string, buf: number) => !isOn("linter", buf) || !isOn(`tool:${name}`, buf);
  for (const buf of vim.api.nvim_list_bufs()) {
    for (const name of runningTools(buf, "linter")) if (isOff(name, buf)) cancelJob(buf, lintJob(name), "switched off");
  }
  ifLoaded<typeof import("../lint/project")>()?.dropProjects(
    (name) => !isOn("linter", undefined) || !isOn(`tool:${name}`, undefined),
  );
  withdraw(isOff);
}

/** `:Preen enable`, `disable` and, with no `wanted` state, `toggle`. */
export function setSwitches(words: string[], wanted: boolean | undefined, bang: boolean): void {
  const buf = bang || words.includes(THIS_BUFFER) ? vim.api.nvim_get_current_buf() : undefined;
  const named = words.filter((word) => word !== THIS_BUFFER);
  const subjects = named.length === 0 ? ["format", "lint"] : named;
  const switches = subjects.map((word) => switchFor(word));
  const on = wanted ?? !switches.some((key) => isOn(key, buf));
  for (const key of switches) turn(key, on, buf);
  if (on) relint();
  else stopLintersThatAreOff();
  const what = subjects.map((word) => LABELS[word] ?? word).join(" and ");
  notify(Level.Info, `${what}: ${on ? "on" : "off"} ${buf === undefined ? "everywhere" : "in this buffer"}`);
}

import { takeSnapshot, type Snapshot } from "../buffer/snapshot";
import { reportsIn, standingIn, type Standing } from "../fix/fixes";
import { fixBuffer, remediesFor, type Remedy } from "../fix/remedies";
import { Level } from "../report/log";
import { notify } from "../report/notices";
import { offersFixes } from "./offers";
import type { SourceAction, SourceRequest } from "../model/source";
import { askSources } from "./sources";

export const RUN_ACTION = "preen.runAction";

interface Action extends SourceAction {
  kind?: string;
  isPreferred?: boolean;
}

/** Other plugins ask for actions while a menu is open, so the latest answer is not enough. */
const KEPT_ANSWERS = 50;
const answers = new LuaMap<number, Action[]>();
let lastAnswer = 0;

function toAction({ title, kind, safe, apply }: Remedy): Action {
  return { title, kind: kind === "fix all" ? "source.fixAll.preen" : "quickfix", isPreferred: safe, action: apply };
}

/** A finding does not always say whether the tool's own fix mode would mend it. */
function fixAll(findings: readonly Standing[], snapshot: Snapshot): Remedy | undefined {
  const mayBeFixed = ({ linter, finding, fixes }: Standing) =>
    fixes.some(({ safe }) => safe) || (finding?.fixes === undefined && typeof linter.definition.fix === "object");
  if (!findings.some((finding) => mayBeFixed(finding))) return undefined;
  return {
    title: "Apply all safe fixes in this file",
    kind: "fix all",
    apply: () => {
      fixBuffer(snapshot);
    },
  };
}

function fixActions({ buf, range }: SourceRequest, wantsFixAll: boolean): Action[] {
  const snapshot = takeSnapshot(buf);
  const findings = standingIn(reportsIn(buf), snapshot.lines);
  const near = findings.filter(({ span }) => span.row < range.end[0] && span.endRow >= range.start[0] - 1);
  const remedies = remediesFor(near, snapshot);
  // Offered on every line, it would keep a light bulb lit all over the file.
  const all = near.length > 0 || wantsFixAll ? fixAll(findings, snapshot) : undefined;
  if (all !== undefined) table.insert(remedies, remedies.filter(({ kind }) => kind === "fix").length + 1, all);
  return remedies.map((remedy) => toAction(remedy));
}

function checkedActions(actions: SourceAction[]): Action[] {
  if (actions.some(({ title, action }) => typeof title !== "string" || !vim.is_callable(action))) {
    throw "each code action needs a title and an action function";
  }
  return actions.map(({ title, action }) => ({ title, action }));
}

/** The answer to a code-action request. Each action is a command, so that the change is made by preen's own diff. */
export function codeActions(request: SourceRequest, only: string[] | undefined): object[] {
  const fixes = offersFixes() ? fixActions(request, only !== undefined) : [];
  const actions = [...fixes, ...askSources("code_actions", request, checkedActions)].filter(
    ({ kind = "" }) => only?.some((wanted) => vim.startswith(`${kind}.`, `${wanted}.`)) ?? true,
  );
  const answer = ++lastAnswer;
  answers.set(answer, actions);
  answers.delete(answer - KEPT_ANSWERS);
  return actions.map(({ title, kind, isPreferred }, index) => ({
    title,
    kind,
    isPreferred,
    command: { title, command: RUN_ACTION, arguments: [answer, index] },
  }));
}

export function runAction([answer = 0, index = 0]: number[]): void {
  const chosen = answers.get(answer)?.[index];
  if (chosen === undefined) {
    notify(Level.Warn, "that action is out of date; ask for code actions again");
    return;
  }
  const [ok, failure] = pcall(chosen.action);
  if (!ok) notify(Level.Error, failure);
}

import { isUsable, type Problem } from "../config/shape";
import { hasBuiltinNotify } from "../util/nvim-versions";
import { echoError, echoUnasked } from "./echo";
import { Level, log } from "./log";

/** By topic, what the user was last told. */
const told = new LuaMap<string, string>();

let muted = false;

/** Runs `work` without notices, and without counting any as told. It must not wait. */
export function quietly<T>(work: () => T): T | undefined {
  muted = true;
  const [ok, result] = pcall(work);
  muted = false;
  return ok ? result : undefined;
}

export function notify(level: Level, message: string, asked = true): void {
  if (muted || vim.v.exiting !== vim.NIL) return;
  const text = `preen: ${message}`;
  const show = () => {
    vim.notify(text, level, { title: "preen" });
  };
  if (level === Level.Warn && !asked && hasBuiltinNotify()) echoUnasked(text);
  else if (level !== Level.Error) show();
  // The built-in raises a Vim error. Behind a wrapper, that can be caught only within an API call.
  else if (hasBuiltinNotify() || !pcall(vim.api.nvim_buf_call, 0, show)[0]) echoError(text);
}

/** Says a thing once, until the topic is settled or has other news. Changed line numbers are no news. */
export function notifyOnce(topic: string, level: Level, message: string): void {
  const [gist] = string.gsub(message, "%d+", "");
  if (muted || told.get(topic) === gist) return;
  told.set(topic, gist);
  notify(level, message, false);
}

export function settle(topic: string): void {
  told.delete(topic);
}

export function reportProblem(message: string, level = Level.Error): void {
  if (!muted && !told.has(message)) log(level, message);
  notifyOnce(message, level, message);
}

/** Tells the user what is wrong with their options, and returns the first thing that makes them unusable. */
export function reportProblems(problems: readonly Problem[]): string | undefined {
  for (const problem of problems) reportProblem(problem.message, isUsable([problem]) ? Level.Warn : Level.Error);
  return problems.find((problem) => !isUsable([problem]))?.message;
}

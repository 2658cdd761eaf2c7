import type { ToolKind } from "../model/tool";

/** All automatic formatting, all automatic linting, or one tool. */
export type Switch = ToolKind | `tool:${string}`;

type States = Partial<Record<Switch, boolean>>;

const everywhere: States = {};

function statesOf(buf: number): States {
  return vim.b[buf]?.preen_switches ?? {};
}

function store(buf: number, key: Switch, on: boolean | undefined): void {
  const states = statesOf(buf);
  if (states[key] === on) return;
  states[key] = on;
  (vim.b[buf] ?? {}).preen_switches = states;
}

/** A buffer's own switch wins over the global one. */
export function isOn(key: Switch, buf: number | undefined): boolean {
  return (buf === undefined ? undefined : statesOf(buf)[key]) ?? everywhere[key] ?? true;
}

/** Without a buffer it applies everywhere, and buffers lose their own setting. */
export function turn(key: Switch, on: boolean, buf: number | undefined): void {
  if (buf !== undefined) {
    store(buf, key, on);
    return;
  }
  everywhere[key] = on;
  for (const other of vim.api.nvim_list_bufs()) store(other, key, undefined);
}

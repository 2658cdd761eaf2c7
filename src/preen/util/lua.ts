/** Lua's own test, for what a user's function returns: all but `nil` and `false` is true. */
export function truthy(value: unknown): boolean {
  return value !== undefined && value !== false;
}

/** Whether a user's function declares its nth parameter. One that takes no callback has answered when it returns. */
export function takesParameter(callable: unknown, position: number): boolean {
  if (typeof callable !== "function") return true;
  const { nparams, isvararg } = debug.getinfo(callable, "u") as { nparams: number; isvararg: boolean };
  return isvararg || nparams >= position;
}

const OWN_SOURCE = string.match(debug.getinfo(1)?.source ?? "", "^(.*)util.lua%.lua$")[0];

/** Whether a function is part of preen, and so not a user's. */
export function isOwnFunction(callable: unknown): boolean {
  if (typeof callable !== "function" || OWN_SOURCE === undefined) return false;
  return vim.startswith(debug.getinfo(callable, "S").source ?? "", OWN_SOURCE);
}

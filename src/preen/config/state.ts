import { SETTING_FIELDS, TABLE_FIELDS, type Settings, type ToolTables } from "./options";
import type { Shape, Values } from "./shape";

function defaultsOf<Fields extends Record<string, Shape>>(fields: Fields): Values<Fields> {
  const values: Record<string, unknown> = {};
  for (const [key, shape] of pairs(fields as Record<string, Shape>)) values[key] = shape.default;
  return values as Values<Fields>;
}

/** Shared by `require("preen")` and the adapters, which expose these as fields of their own. */
export const tables: ToolTables = defaultsOf(TABLE_FIELDS);

export const settings: Settings = defaultsOf(SETTING_FIELDS);

/** Makes the named tables fields of `module`, so that assigning to one replaces it for everyone. */
export function exposeTables<Module extends object>(module: Module, names: (keyof ToolTables)[]): Module {
  const exposed: Record<string, true | undefined> = {};
  for (const name of names) exposed[name] = true;
  const shared = tables as unknown as Record<string, unknown>;
  return setmetatable(module, {
    __index(key: string) {
      return exposed[key] === true ? shared[key] : undefined;
    },
    __newindex(key: string, value: unknown) {
      if (exposed[key] !== true) rawset(this, key as keyof Module, value as Module[keyof Module]);
      else if (value === undefined || type(value) === "table") shared[key] = value ?? {};
      else error(`preen: ${key}: expected a table, got ${type(value)}`, 2);
    },
  });
}

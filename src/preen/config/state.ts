import type { Settings, ToolTables } from "./options";

/** Shared by `require("preen")` and the adapters, which expose these as fields of their own. */
export const tables: ToolTables = { formatters_by_ft: {}, formatters: {}, linters_by_ft: {}, linters: {} };

export const settings: Settings = {
  default_format_opts: {},
  format_on_save: false,
  format_after_save: false,
  format_ahead: false,
  format_ahead_delay_ms: 150,
  notify_on_error: true,
  notify_no_formatters: true,
  lint_on: true,
  lint_debounce_ms: 200,
  lint_timeout_ms: 120000,
  max_findings: 10000,
  max_output_bytes: 64 * 2 ** 20,
  max_file_bytes: 32 * 2 ** 20,
  auto: false,
  server: true,
  sources: {},
  trust: true,
  log_level: 3,
};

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

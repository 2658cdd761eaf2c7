// Which formatters a buffer has. Each step goes through the module, where a config may have replaced it.
import { bufferNumber } from "../../buffer/snapshot";
import {
  DEFAULT_FORMAT_FIELDS,
  type DefaultFormatOptions,
  type FormatOptions,
  type FormatterChoice,
} from "../../config/options";
import { settings } from "../../config/state";
import { formatterConfig, formatterInfo, type FormatterInfo } from "../../format/describe";
import { ALL_SERVERS, planFormat } from "../../format/plan";
import type { Formatter } from "../../model/formatter";
import { Level } from "../../report/log";
import { notifyOnce } from "../../report/notices";
import { contextOf, withRange } from "../../tool/context";
import { selectFormatters } from "../../tool/select";
import { knownKeys } from "../keys";
import { replacement } from "../replaced";
import { shownCwd } from "./builtins";
import { choosesOtherwise } from "./redirect";

/** The buffer's formatters, available or not. */
export function namesFor(bufnr: number | undefined): string[] {
  return selectFormatters(bufferNumber(bufnr)).choices.flat();
}

let merging = false;

export function configOf(name: string, bufnr?: number): Formatter | undefined {
  const before = merging;
  merging = true;
  const config = formatterConfig(name, bufnr);
  merging = before;
  return config === undefined ? undefined : { ...config, cwd: shownCwd(config) };
}

/** What a replaced `get_formatter_config` gives, unless that is who asks. */
export function replacedConfig(name: string, buffer: () => number): Formatter | undefined {
  const replaced = merging ? undefined : replacement("conform", "get_formatter_config");
  return replaced?.(name, buffer()) as Formatter | undefined;
}

export function availableAmong(
  names: FormatterChoice[],
  bufnr?: number,
  warns?: boolean,
  onlyFirst?: boolean,
): FormatterInfo[] {
  const describe = replacement("conform", "get_formatter_info") ?? formatterInfo;
  const available: FormatterInfo[] = [];
  for (const choice of names) {
    const infos = [choice].flat().map((name) => describe(name, bufnr) as FormatterInfo);
    const info = infos.find((each) => each.available) ?? infos[0];
    if (info?.available === true) available.push(info);
    else if (info !== undefined && warns === true)
      notifyOnce(`missing formatter ${info.name}`, Level.Warn, `${info.name} cannot run: ${info.available_msg ?? ""}`);
    if (onlyFirst === true && available.length > 0) break;
  }
  return available;
}

/** The options with what the config's own functions choose, if it has any. */
export function withReplacedChoices(given: FormatOptions): FormatOptions {
  if (typeof given !== "object") return given;
  const options = { ...given };
  const buf = bufferNumber(given.bufnr);
  const clients = replacement("conform.lsp_format", "get_format_clients")?.({ ...given, bufnr: buf });
  if (vim.islist(clients)) options.filter = (client) => clients.includes(client);
  if (!choosesOtherwise()) return options;

  const entry = given.formatters === undefined ? selectFormatters(buf).entry : [];
  const merged = { ...(knownKeys(entry, DEFAULT_FORMAT_FIELDS) as DefaultFormatOptions), ...options };
  const list = replacement("conform", "list_formatters_for_buffer") ?? namesFor;
  const resolve = replacement("conform", "resolve_formatters") ?? availableAmong;
  const onlyFirst = merged.stop_after_first ?? settings.default_format_opts.stop_after_first;
  const names = given.formatters ?? (list(buf) as string[]);
  const chosen = resolve(names, buf, given.formatters !== undefined, onlyFirst) as FormatterInfo[];
  return { ...merged, formatters: chosen.map(({ name }) => name) };
}

function planned(options: FormatOptions) {
  const ctx = withRange(contextOf(bufferNumber(options.bufnr)), options.range);
  return planFormat(ctx, withReplacedChoices(options), "asked").steps;
}

/** The formatters that a format with these options would run, and whether it would ask a language server. */
export function toRun(options: FormatOptions): LuaMultiReturn<[FormatterInfo[], boolean]> {
  const steps = planned(options);
  const tools = steps.filter((step) => step !== ALL_SERVERS);
  return $multi(
    tools.map(({ name }) => formatterInfo(name, options.bufnr)),
    tools.length < steps.length,
  );
}

/** Whether no formatter is available and a language server is. */
export function fallsBackToServers(options: FormatOptions): boolean {
  return planned({ ...options, lsp_format: "fallback" })[0] === ALL_SERVERS;
}

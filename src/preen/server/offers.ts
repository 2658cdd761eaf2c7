import { settings } from "../config/state";
import { publishedIn } from "../lint/publish";
import type { ServerConfig } from "../model/source";
import { selectFormatters, selectService, servedFormatters } from "../tool/select";

/** What the server has for one buffer. */
export interface Offers {
  actions: boolean;
  hover: boolean;
  /** The characters that trigger completion, if there is completion. */
  completion?: string[];
  formatting: boolean;
  /** An adapter's name and callbacks for the server. */
  config?: ServerConfig;
}

export function offersFixes(): boolean {
  const { server } = settings;
  return typeof server === "boolean" ? server : server.fixes !== false;
}

/** Whether `vim.lsp.buf.format()` reaches the filetype's formatters. */
export function exposesFormatters(): boolean {
  const { server } = settings;
  return typeof server === "object" && server.formatting === true;
}

function hasRemedies(buf: number): boolean {
  for (const [, { linter, results }] of pairs(publishedIn(buf))) {
    const suppressible = linter.definition.suppress !== undefined;
    const remediable = results.some(
      ({ diagnostic, finding }) => finding?.fixes?.[0] !== undefined || (suppressible && diagnostic.code !== undefined),
    );
    if (remediable) return true;
  }
  return false;
}

/** `hadActions` keeps the server from coming and going with each lint. */
export function offersFor(buf: number, hadActions: boolean): Offers | undefined {
  if (settings.server === false) return undefined;
  const config = selectService(buf)?.config;
  const offers: Offers = {
    // An adapter's `on_attach` may keep the client, so the first fix must not bring another.
    actions: config !== undefined || (offersFixes() && (hadActions || hasRemedies(buf))),
    hover: false,
    formatting: (exposesFormatters() && selectFormatters(buf).choices.length > 0) || servedFormatters(buf).length > 0,
    config,
  };
  const sources =
    vim.tbl_isempty(settings.sources) && config === undefined ? [] : lazy<typeof import("./sources")>().sourcesFor(buf);
  for (const { source } of sources) {
    offers.actions ||= source.code_actions !== undefined;
    offers.hover ||= source.hover !== undefined;
    if (source.completion !== undefined)
      offers.completion = [...(offers.completion ?? []), ...(source.trigger_characters ?? [])];
  }
  return offers.actions || offers.hover || offers.formatting || offers.completion !== undefined ? offers : undefined;
}

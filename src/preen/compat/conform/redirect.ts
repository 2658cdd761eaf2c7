import { replacement } from "../replaced";

/** Whether a config has replaced one of the functions by which conform chooses formatters. */
export function choosesOtherwise(): boolean {
  return ["list_formatters_for_buffer", "resolve_formatters", "get_formatter_info"].some(
    (key) => replacement("conform", key) !== undefined,
  );
}

let asking = false;

/** Whether saves must go through `require("conform").format`, so that the engine's own listeners stand back. */
export function savesAreRedirected(): boolean {
  const replaced = replacement("conform", "format") ?? replacement("conform.lsp_format", "get_format_clients");
  return !asking && (replaced !== undefined || choosesOtherwise());
}

/** What the save settings answer to the one who redirects. `ask` must not throw. */
export function askingForRedirect<Answer>(ask: () => Answer): Answer {
  asking = true;
  const answer = ask();
  asking = false;
  return answer;
}

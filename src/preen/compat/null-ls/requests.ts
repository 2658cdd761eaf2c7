// Code-action, hover and completion sources as preen's.
import type { Formatter } from "../../model/formatter";
import type { CompletionItem, Source, SourceAction, SourceRequest } from "../../model/source";
import { builtinSource } from "../../server/sources";
import { contextOf } from "../../tool/context";
import type { Context } from "../../model/tool";
import { announceHeld } from "../../tool/held-notice";
import { resolveDefinition } from "../../tool/resolve";
import { truthy } from "../../util/lua";
import { prepareGenerator } from "./generator";
import { METHODS } from "./methods";
import { paramsFor, requestParams } from "./params";
import { DEFAULT_TIMEOUT_MS, timeoutOf } from "./program";
import { methodsOf, type NullSource } from "./shape";

/** Built-ins of null-ls that preen has only here. */
const OWN_SOURCES: Record<string, (() => Source) | undefined> = {
  gomodifytags: () => lazy<typeof import("./sources/go")>().gomodifytags,
  impl: () => lazy<typeof import("./sources/go")>().impl,
  luasnip: () => lazy<typeof import("./sources/snippets")>().luasnip,
  nvim_snippets: () => lazy<typeof import("./sources/snippets")>().nvimSnippets,
  proselint: () => lazy<typeof import("./sources/fixes")>().proselint,
  refactoring: () => lazy<typeof import("./sources/syntax-tree")>().refactoring,
  statix: () => lazy<typeof import("./sources/fixes")>().statix,
  ts_node_action: () => lazy<typeof import("./sources/syntax-tree")>().nodeActions,
  vsnip: () => lazy<typeof import("./sources/snippets")>().vsnip,
};

function paramsOf(source: NullSource, method: string, request: SourceRequest) {
  return (ctx: Context) => ({ ...paramsFor(source, method, ctx, request.lines), ...requestParams(request) });
}

function generated(name: string, source: NullSource, method: string, request: SourceRequest): unknown[] {
  const ctx = contextOf(request.buf);
  const { tool, generate } = prepareGenerator(source, paramsOf(source, method, request));
  // The engine takes a definition with a function as one that needs no program.
  tool.lint = () => [];
  // Light bulbs and completion menus send requests that the user never made.
  const resolved = resolveDefinition("formatter", name, tool as Formatter, ctx, "incidental");
  if (resolved.state === "ready") return generate(resolved.definition, ctx, request.lines);
  if (resolved.state === "held") announceHeld(resolved, ctx);
  else if (resolved.state !== "skipped") throw resolved.reason;
  return [];
}

function customSource(name: string, source: NullSource): Source {
  const feature = <Answer>(method: string, read: (results: never[]) => Answer) =>
    methodsOf(source).includes(method)
      ? (request: SourceRequest) => read(generated(name, source, method, request) as never[])
      : undefined;
  const completion = feature(METHODS.COMPLETION, (lists: { items?: CompletionItem[] }[]) =>
    lists.flatMap(({ items = [] }) => items),
  );
  return {
    code_actions: feature(METHODS.CODE_ACTION, (actions: SourceAction[]) => actions),
    hover: feature(METHODS.HOVER, (lines: string[]) => lines),
    completion,
    trigger_characters: [".", ":", "-"],
  };
}

function fromCatalog(name: string, source: NullSource): Source {
  const own = OWN_SOURCES[name]?.() ?? builtinSource(name) ?? {};
  const { runtime_condition: condition, filter, config } = source;
  const isWanted = (action: SourceAction) =>
    truthy(filter === undefined || filter(action)) &&
    truthy(config?.filter_actions === undefined || config.filter_actions(action.title));
  // The built-in sources return their answer, and never call `done`.
  const answer = <Answer>(
    method: string,
    ask: Source["hover" | "completion" | "code_actions"],
    refine: (given: Answer) => Answer,
  ) =>
    ask === undefined
      ? undefined
      : (request: SourceRequest) => {
          const skips =
            condition !== undefined && !truthy(condition(paramsOf(source, method, request)(contextOf(request.buf))));
          const given = skips ? undefined : ask(request, () => undefined);
          return given === undefined ? undefined : refine(given as Answer);
        };
  return {
    condition: own.condition,
    code_actions: answer<SourceAction[]>(METHODS.CODE_ACTION, own.code_actions, (all) =>
      all.filter((each) => isWanted(each)),
    ),
    hover: answer<string | string[]>(METHODS.HOVER, own.hover, (text) => text),
    completion: answer<CompletionItem[]>(METHODS.COMPLETION, own.completion, (items) =>
      items.filter((item) => truthy(filter === undefined || filter(item))),
    ),
  };
}

export function defineSource(name: string, source: NullSource): Source {
  const defined = source._builtin === undefined ? customSource(name, source) : fromCatalog(source._builtin, source);
  return { ...defined, timeout_ms: timeoutOf({ ...source.generator?.opts, ...source }) ?? DEFAULT_TIMEOUT_MS };
}

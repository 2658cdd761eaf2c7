// What a SARIF result leaves to its rule: the words of its message, and its level.
import { contains } from "../text/lines";
import type { Component, Message, Result, Rule, RuleReference, Run } from "./sarif-log";

export interface FoundRule {
  rule?: Rule;
  component?: Component;
}

function componentOf({ tool }: Run, wanted: RuleReference["toolComponent"]): Component | undefined {
  const { driver, extensions = [] } = tool ?? {};
  if (wanted === undefined) return driver;
  const isWanted = ({ guid, name }: Component) =>
    wanted.guid === undefined ? name === wanted.name : guid === wanted.guid;
  return extensions[wanted.index ?? -1] ?? extensions.find((each) => isWanted(each)) ?? driver;
}

function lookUp(run: Run, { id, index, guid, toolComponent }: RuleReference): FoundRule {
  const component = componentOf(run, toolComponent);
  const rules = component?.rules ?? [];
  // A result's id may add one level, as in `CA5350/md5`.
  const [parent] = string.match(id ?? "", "^(.+)/[^/]*$");
  const having = (key: "id" | "guid", value: string | undefined) =>
    value === undefined ? undefined : rules.find((rule) => rule[key] === value);
  const indexed = rules[index ?? -1];
  const agrees = id === undefined || indexed?.id === id || (parent !== undefined && indexed?.id === parent);
  const rule =
    (agrees ? indexed : undefined) ?? having("guid", guid) ?? having("id", id) ?? having("id", parent) ?? indexed;
  return { component, rule };
}

export function ruleOf(run: Run, result: Result): FoundRule {
  return lookUp(run, { id: result.ruleId, index: result.ruleIndex, ...result.rule });
}

/** Many tools do not double their braces. Without arguments, a single brace shows that this is one of them. */
function withArguments(template: string, values: string[] | undefined): string {
  const single = string.gsub(string.gsub(template, "{{", "")[0], "}}", "")[0];
  if (values === undefined && (contains(single, "{") || contains(single, "}"))) return template;
  const parts: string[] = [];
  let at = 1;
  while (at <= template.length) {
    const [token = ""] = ["^[^{}]+", "^{{", "^}}", "^{%d+}", "^."].flatMap(
      (pattern) => string.match(template, pattern, at)[0] ?? [],
    );
    const value = values?.[tonumber(string.match(token, "^{(%d+)}$")[0]) ?? -1];
    parts.push(token === "{{" || token === "}}" ? string.sub(token, 2) : tostring(value ?? token));
    at += token.length;
  }
  return table.concat(parts);
}

/** A link to another place in the log, such as `[here](1)`, leaves its words. */
function withoutLinks(text: string): string {
  const unescaped = (words: string) => string.gsub(words, "\\([%[%]\\])", "%1")[0];
  return string
    .gsub(` ${text}`, "([^%w_%]\\])(%b[])%(%d+%)", (before, link) => before + unescaped(string.sub(link, 2, -2)))[0]
    .slice(1);
}

export function textOf(message: Message | undefined, { rule, component }: FoundRule): string | undefined {
  const id = message?.id ?? "";
  const named = rule?.messageStrings?.[id] ?? component?.globalMessageStrings?.[id];
  const template = message?.text ?? named?.text ?? message?.markdown ?? named?.markdown;
  return template === undefined ? undefined : withoutLinks(withArguments(template, message?.arguments));
}

/** The result's own level, or that which this run gave its rule, or the rule's default. */
export function levelOf(run: Run, result: Result, { rule }: FoundRule): string | undefined {
  if (result.level !== undefined) return result.level;
  if ((result.kind ?? "fail") !== "fail") return "none";
  const { invocations = [] } = run;
  const invocation = invocations[result.provenance?.invocationIndex ?? (invocations.length === 1 ? 0 : -1)];
  const override = invocation?.ruleConfigurationOverrides?.find(({ descriptor = {} }) =>
    rule === undefined
      ? descriptor.id !== undefined && descriptor.id === result.ruleId
      : lookUp(run, descriptor).rule === rule,
  );
  return override?.configuration?.level ?? rule?.defaultConfiguration?.level;
}

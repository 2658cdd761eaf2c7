// `args` as a shell string, on a Windows without `sh`.
import type { Command } from "../process/quote";
import { quoteForCmd, quoteProgramForCmd, throughCmd } from "../process/windows";
import { contains, matches } from "../text/lines";
import type { Placeholders } from "./placeholders";

interface Token {
  text: string;
  isOperator?: boolean;
}

/** Those that mean the same to cmd.exe as to sh, the longest first. */
const OPERATORS = ["2>&1", "1>&2", ">&2", "2>>", "2>", "&&", "||", ">>", "|", ">", "<"];
const STARTS_COMMAND = ["&&", "||", "|"];

/** Splits as sh does, except that a backslash before anything but a quote is part of a path. */
function tokenize(script: string, valueOf: (name: string) => string | undefined): Token[] {
  const tokens: Token[] = [];
  let word: string | undefined;
  let quote = "";
  const endWord = () => {
    if (word !== undefined) tokens.push({ text: word });
    word = undefined;
  };
  for (let at = 1; at <= script.length;) {
    const rest = string.sub(script, at);
    let taken = string.sub(rest, 1, 1);
    const operator = OPERATORS.find(
      (each) => vim.startswith(rest, each) && (word === undefined || !matches(each, "^%d")),
    );
    const [reference = ""] = string.match(rest, "^%$[%a_][%w_]*");
    const [other = ""] = string.match(rest, quote === "'" ? "^$" : "^[$%%]{?[%a_][%w_]*[}%%]");
    const variable = other === "" ? reference : other;
    const value = variable === "" ? undefined : valueOf(string.match(variable, "[%w_]+")[0] ?? "");
    if (value !== undefined) [word, taken] = [(word ?? "") + value, variable];
    else if (taken === quote) quote = "";
    else if (quote !== "'" && matches(rest, quote === "" ? "^\\['\"]" : '^\\"')) {
      taken = string.sub(rest, 1, 2);
      word = (word ?? "") + string.sub(taken, 2);
    } else if (quote !== "'" && (taken === "`" || vim.startswith(rest, "$("))) throw needsSh("a substitution");
    else if (quote !== "") word = (word ?? "") + taken;
    else if (taken === "'" || taken === '"') [quote, word] = [taken, word ?? ""];
    else if (operator !== undefined) {
      endWord();
      tokens.push({ text: operator, isOperator: true });
      taken = operator;
    } else if (matches(taken, "[;&()\n]")) throw needsSh(vim.inspect(taken));
    else if (matches(taken, "%s")) endWord();
    else word = (word ?? "") + taken;
    at += taken.length;
  }
  if (quote !== "") throw `its args lack a closing ${quote}`;
  endWord();
  return tokens;
}

function needsSh(what: string): string {
  return `its args use ${what}, which needs sh; put the sh of Git for Windows on PATH, or give args as a list`;
}

/** Plain words run without any shell. Pipes and redirections go to cmd.exe, with each word quoted. */
export function scriptCommand(base: Command, program: string, script: string, values: Placeholders): Command {
  const valueOf = (name: string) => values[name] ?? (base.env?.[name] as string | undefined) ?? vim.env[name];
  const tokens = tokenize(vim.trim(script), valueOf);
  if (!tokens.some(({ isOperator }) => isOperator === true))
    return { ...base, argv: [program, ...tokens.map(({ text }) => text)] };

  const hasPipe = tokens.some(({ text, isOperator }) => isOperator === true && text === "|");
  const words = tokens.map(({ text, isOperator }, index) => {
    if (isOperator === true) return text;
    // Each side of a pipe may get a cmd.exe of its own, which expands variables once more.
    if (hasPipe && matches(text, "%%.*%%")) throw `cmd.exe would change ${text} in a pipe; give args as a list`;
    const before = tokens[index - 1];
    if (before?.isOperator !== true || contains(before.text, ">&")) return quoteForCmd(text);
    return text === "/dev/null" && !STARTS_COMMAND.includes(before.text) ? "NUL" : quoteProgramForCmd(text);
  });
  return throughCmd(base, [quoteProgramForCmd(program), ...words].join(" "));
}

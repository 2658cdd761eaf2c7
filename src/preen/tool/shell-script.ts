// Placeholders within text that a shell will parse.
import { quotePosix } from "../process/quote";
import { contains, matches } from "../text/lines";
import type { Placeholders } from "./placeholders";

const SHELLS = ["sh", "bash", "dash", "ksh", "zsh", "fish"];

function programName(program: string): string {
  return string.gsub(string.lower(string.match(program, '([^/\\"]*)"?$')[0] ?? ""), "%.exe$", "")[0];
}

export function isShell(program: string): boolean {
  return SHELLS.includes(programName(program));
}

/** Whether cmd.exe or PowerShell, given `words` and then a script with `value` in it, would act on the value. */
function wouldRun(words: readonly string[], value: string, inSingleQuotes: boolean): boolean {
  const shell = programName(words[0] ?? "");
  const hasFlag = (pattern: string) => words.some((word) => matches(string.lower(word), pattern));
  if (shell === "cmd") return hasFlag("^/[ck]") && (matches(value, '[&|<>^"]') || matches(value, "%%.*%%"));
  if ((shell !== "powershell" && shell !== "pwsh") || !(hasFlag("^[-/]c$") || hasFlag("^[-/]com%a*$"))) return false;
  if (["'", "‘", "’", "‚", "‛"].some((quote) => contains(value, quote))) return true;
  return !inSingleQuotes && matches(value, '[&|<>$`;(){}"\n]');
}

/** These shells have no way to name a variable that is safe in every place, so a name that they would run is refused. */
export function refuseUnsafeNames(words: readonly string[], word: string, values: Placeholders): void {
  for (const [quote, name] of string.gmatch(word, "('?)%$([%u_]+)")) {
    if (wouldRun(words, values[name ?? ""] ?? "", quote !== ""))
      throw `${programName(words[0] ?? "")} would run part of this file's name as code; start the tool without it`;
  }
}

/** Whether the word after these is a script: they end with a shell and its flags, `-c` among them. */
export function expectsScript(words: readonly string[]): boolean {
  let hasFlag = false;
  for (let index = words.length - 1; index >= 0; index--) {
    const word = words[index] ?? "";
    if (isShell(word)) return hasFlag;
    if (!matches(word, "^[-+]") && !matches(words[index - 1] ?? "", "^[-+]%a*[oO]$")) return false;
    hasFlag ||= matches(word, "^%-%a*c%a*$");
  }
  return false;
}

/** The shell word that starts at `from`, without its quoting, and where the text goes on after it. */
function readWord(script: string, from: number): [string, number] {
  let [word, quote, at] = ["", "", from];
  for (; at <= script.length; at++) {
    const [char, next] = [string.sub(script, at, at), string.sub(script, at + 1, at + 1)];
    if (quote === "" && matches(char, "[%s;&|<>()]")) break;
    if (char === "\\" && (quote === "" || (quote === '"' && matches(next, '[$`"\\]'))))
      [word, at] = [word + next, at + 1];
    else if (char === quote) quote = "";
    else if (quote === "" && matches(char, "['\"]")) quote = char;
    else word += char;
  }
  return [word, at];
}

const REFERENCES: Record<string, string | undefined> = { "": '"$%s"', "(": '"$%s"', '"': '$%s""', "'": `'"$%s"'` };

/**
 * Turns each placeholder in a shell script into a reference to a variable, quoted to suit its place, and adds the
 * variable to `env`. The shell never parses the value, so no file name can run as code. `program` is what the script
 * is appended to.
 */
export function fillScript(
  script: string,
  values: Placeholders,
  env: Record<string, string | number>,
  program = "",
): string {
  const open: string[] = [];
  const parts: string[] = [];
  let at = 1;
  while (at <= script.length) {
    const quote = open[open.length - 1] ?? "";
    const name = string.match(script, "^%$([%u_]+)", at)[0] ?? "";
    const value = values[name];
    if (value !== undefined) {
      env[`PREEN_${name}`] = value;
      parts.push(string.format(REFERENCES[quote] ?? "", `PREEN_${name}`));
      at += name.length + 1;
      continue;
    }
    const startsWord = (quote === "" || quote === "(") && string.match(script, "^['\"]", at)[0] !== undefined;
    if (startsWord && expectsScript([program, ...vim.split(table.concat(parts), "[%s;&|(]+", { trimempty: true })])) {
      // The script of a second shell, which must get the reference and not the value.
      const [inner, end] = readWord(script, at);
      const filled = fillScript(inner, values, env);
      parts.push(filled === inner ? string.sub(script, at, end - 1) : quotePosix(filled));
      at = end;
      continue;
    }
    const pair =
      quote === "'" ? undefined : (string.match(script, "^\\.", at)[0] ?? string.match(script, "^%$%(", at)[0]);
    const token = pair ?? string.sub(script, at, at);
    if (token === (quote === "(" ? ")" : quote)) open.pop();
    else if (token === "$(" || (token === "(" && quote === "(")) open.push("(");
    else if ((token === "'" || token === '"') && (quote === "" || quote === "(")) open.push(token);
    parts.push(token);
    at += token.length;
  }
  return table.concat(parts);
}

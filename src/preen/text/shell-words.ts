import { atEnd, skip, take, takeUntil, type Scanner } from "./scanner";

function wordPart(scanner: Scanner): string | undefined {
  if (skip(scanner, "^'")) return takeUntil(scanner, "'");
  if (skip(scanner, '^"')) return string.gsub(takeUntil(scanner, '"', true), '\\(["\\])', "%1")[0];
  if (skip(scanner, "^`")) return `$(${takeUntil(scanner, "`")})`;
  if (skip(scanner, "^\\")) return take(scanner, "^.");
  const opener = take(scanner, "^%$[({]");
  if (opener === undefined) return take(scanner, "^[^%s'\"`\\$;&|()<>]+") ?? take(scanner, "^%$");
  const [open, close] = opener === "$(" ? ["(", ")"] : ["{", "}"];
  const start = scanner.at;
  for (let depth = 1; depth > 0;) {
    const part = takeUntil(scanner, close);
    depth += string.gsub(part, `%${open}`, "")[1] - 1;
  }
  return opener + string.sub(scanner.text, start, scanner.at - 1);
}

function word(scanner: Scanner): string | undefined {
  const parts: string[] = [];
  for (let part = wordPart(scanner); part !== undefined; part = wordPart(scanner)) parts.push(part);
  return parts.length === 0 ? undefined : table.concat(parts);
}

/**
 * The words of each simple command in a script, without quotes and redirections. Nothing is expanded.
 * A subshell that changes its folder is given as `pushd` and `popd`. A quote that is never closed ends the script.
 */
export function shellCommands(script: string): string[][] {
  const scanner = { text: string.gsub(script, "\\\r?\n", " ")[0], at: 1 };
  const commands: string[][] = [[]];
  const subshells: number[] = [];
  pcall(() => {
    while (!atEnd(scanner)) {
      if (skip(scanner, "^[ \t\r]+") || skip(scanner, "^#[^\n]*")) continue;
      const isRedirection = skip(scanner, "^%d?[<>]+&?[ \t]*");
      const text = word(scanner);
      if (isRedirection) continue;
      if (text !== undefined) commands[commands.length - 1]?.push(text);
      else {
        const separator = take(scanner, "^.");
        const first = separator === ")" ? commands[subshells.pop() ?? -1] : undefined;
        if (first?.[0] === "cd") {
          first[0] = "pushd";
          commands.push(["popd"]);
        }
        if (separator === "(") subshells.push(commands.length);
        commands.push([]);
      }
    }
  });
  return commands.filter((words) => words.length > 0);
}

// What preen reads of a PHP_CodeSniffer ruleset.
import { markerIn } from "../../project/markers";
import { matches } from "../../text/lines";
import { readFile } from "../../util/files";

export const RULESET_NAMES = [".phpcs.xml", "phpcs.xml", ".phpcs.xml.dist", "phpcs.xml.dist"];

/** The standards that come with it and set no tab width. The others, and most that are installed apart, set 4. */
const WITHOUT_TAB_WIDTH = ["Generic", "PEAR", "PSR1"];

function withoutComments(ruleset: string): string {
  return string.gsub(ruleset, "<!%-%-.-%-%->", "")[0];
}

/** Those for all rules, as regular expressions for a path that starts with `/`. */
export function excludePatterns(ruleset: string): string[] {
  const [closed] = string.gsub(withoutComments(ruleset), "<rule%s[^>]*/>", "");
  const [outsideRules] = string.gsub(closed, "<rule%s.-</rule>", "");
  const patterns: string[] = [];
  for (const [attributes = "", text = ""] of string.gmatch(outsideRules, "<exclude%-pattern([^>]*)>%s*(.-)%s*</")) {
    const [regex] = string.gsub(text, "%*", ".*");
    if (regex !== "")
      patterns.push(`(?i)${attributes.includes("relative") ? string.gsub(regex, "^%^", "^/")[0] : regex}`);
  }
  return patterns;
}

/** How many columns a tab counts for, if the folder has a ruleset. */
export function rulesetTabWidth(folder: string): number | undefined {
  const path = markerIn(folder, RULESET_NAMES);
  if (path === undefined) return undefined;
  const ruleset = withoutComments(readFile(path) ?? "");
  const stated = tonumber(string.match(string.match(ruleset, "<arg[^>]*tab%-width[^>]*>")[0] ?? "", "%d+")[0]);
  if (stated !== undefined) return math.max(1, stated);
  for (const [name = ""] of string.gmatch(ruleset, "<rule%s+ref%s*=%s*[\"']([^\"']+)")) {
    const isStandard = !name.includes(".") || matches(name, "/") || name.endsWith(".xml");
    if (isStandard && !WITHOUT_TAB_WIDTH.includes(name)) return 4;
  }
  return 1;
}

import type { IgnoreList } from "../../model/ignore";
import { splitText } from "../../text/lines";

/** The sections that set the property, as globs. */
function sectionsWith(property: string, text: string): string[] {
  const globs: string[] = [];
  let section = "";
  for (const line of splitText(text)) {
    section = string.match(line, "^%s*%[(.*)%]%s*$")[0] ?? section;
    const [value] = string.match(string.lower(line), `^%s*${property}%s*[=:]%s*(%l+)`);
    if (value === undefined) continue;
    // There, `**` also matches within a name.
    const [glob] = string.gsub(section, "%*%*([^/*,}])", "**/*%1");
    globs.push((value === "true" ? "" : "!") + (glob.includes("/") ? string.gsub(glob, "^/", "")[0] : `**/${glob}`));
  }
  return globs;
}

/** The files for which .editorconfig sets the property to `true`. */
export function editorconfigExclusions(property: string): IgnoreList {
  return { files: [".editorconfig"], read: (text) => sectionsWith(property, text), syntax: "glob", scope: "layered" };
}

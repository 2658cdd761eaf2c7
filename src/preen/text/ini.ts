import type { DataMap } from "./data";
import { splitText } from "./lines";

/** As Python's configparser reads it: by section and key, where a line that is indented further goes on with a value. */
export function parseIni(source: string): DataMap {
  const root: DataMap = {};
  let section: Record<string, string | undefined> = {};
  let [key, indent]: [string | undefined, number] = [undefined, 0];
  for (const line of splitText(source)) {
    const text = vim.trim(line);
    if (text === "" || text.startsWith("#") || text.startsWith(";")) continue;
    const [column = 0] = string.find(line, "%S");
    const [name] = string.match(text, "^%[(.*)%]");
    if (key !== undefined && column > indent) {
      section[key] = `${section[key] ?? ""}\n${text}`;
    } else if (name !== undefined) {
      [section, key] = [{}, undefined];
      root[name] = section;
    } else {
      const [given = text, value = ""] = string.match(text, "^([^=:]*)[=:](.*)$");
      [key, indent] = [vim.trim(given), column];
      section[key] = vim.trim(value);
    }
  }
  return root;
}

// What the readers of config files give: maps, lists and scalars.

export type Data = string | number | boolean | Data[] | DataMap;
export interface DataMap {
  [key: string]: Data | undefined;
}

export const MAX_NESTING = 40;

export function isMap(data: Data | undefined): data is DataMap {
  return typeof data === "object" && (data as Data[])[0] === undefined;
}

/** The value under keys that are joined by dots. The empty path is the data itself. */
export function valueAt(data: Data | undefined, path: string): Data | undefined {
  let value = data;
  for (const [key = ""] of string.gmatch(path, "[^.]+")) value = isMap(value) ? value[key] : undefined;
  return value;
}

/** The items of a list. A scalar is a list of one. */
export function itemsOf(data: Data | undefined): Data[] {
  if (data === undefined || data === "" || isMap(data)) return [];
  return typeof data === "object" ? data : [data];
}

export function stringsOf(data: Data | undefined): string[] {
  return itemsOf(data).flatMap((item) => (typeof item === "object" ? [] : [tostring(item)]));
}

export function stringOf(data: Data | undefined): string | undefined {
  return data === undefined || data === "" || typeof data === "object" ? undefined : tostring(data);
}

/** Sorted by key. */
export function entriesOf(data: Data | undefined): [string, Data][] {
  if (!isMap(data)) return [];
  const keys = vim.tbl_keys(data);
  table.sort(keys);
  return keys.map((key) => [key, data[key] ?? ""]);
}

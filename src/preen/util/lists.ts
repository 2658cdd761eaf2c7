export function sorted(words: string[]): string[] {
  table.sort(words);
  return words;
}

/** The first item for each key, in order. */
export function unique<Item extends AnyNotNil>(items: readonly Item[], keyOf?: (item: Item) => string): Item[] {
  const seen = new LuaSet();
  return items.filter((item) => {
    const key = keyOf === undefined ? item : keyOf(item);
    const isNew = !seen.has(key);
    seen.add(key);
    return isNew;
  });
}

function sortNumbers(values: number[]): void {
  for (const index of $range(1, values.length - 1)) {
    if ((values[index] ?? 0) < (values[index - 1] ?? 0)) {
      table.sort(values);
      return;
    }
  }
}

/** The numbers of both lists, ascending. It sorts them in place, and is linear where they are in order already. */
export function mergeAscending(first: number[], second: number[]): number[] {
  sortNumbers(first);
  sortNumbers(second);
  const merged: number[] = [];
  let taken = 0;
  for (const index of $range(0, first.length + second.length - 1)) {
    const [left, right] = [first[taken] ?? math.huge, second[index - taken] ?? math.huge];
    if (left <= right) taken++;
    merged[index] = math.min(left, right);
  }
  return merged;
}

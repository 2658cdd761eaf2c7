// Finds a value in YAML or JSON by its indentation, for tools that name a path such as `$.jobs.build[0]`.
import type { Place } from "../../model/finding";

interface Node {
  line: number;
  /** A list's dashes may stand right under their key, so they count as half a column deeper. */
  depth: number;
  /** Absent for an item of a list. */
  key?: string;
}

function nodesOf(lines: readonly string[]): Node[] {
  const nodes: Node[] = [];
  for (const [line, text] of ipairs(lines)) {
    let column = string.find(text, "%S")[0];
    if (column === undefined || string.find(text, "^[]}#]", column)[0] !== undefined || text === "---") continue;
    let dashed = false;
    for (;;) {
      const dash: string | undefined = string.match(`${text} `, "^%- +", column)[0];
      if (dash === undefined) break;
      nodes.push({ line, depth: column + 0.5 });
      column += dash.length;
      dashed = true;
    }
    const key =
      string.match(text, "^[\"'](.-)[\"']%s*:", column)[0] ?? string.match(`${text} `, "^([^{[\"']-):%s", column)[0];
    // The bracket that opens a JSON document is no item.
    if (key !== undefined || (!dashed && column > 1)) nodes.push({ line, depth: column, key });
  }
  return nodes;
}

function stepsOf(path: string): (string | number)[] {
  const steps: (string | number)[] = [];
  for (let from = 2; ;) {
    const [, last, key] = string.find(path, "^%.([^.[]+)", from);
    const [, lastOfQuoted, quoted] = string.find(path, "^%['(.-)'%]", from);
    const [, lastOfIndex, index] = string.find(path, "^%[(%d+)%]", from);
    const end = last ?? lastOfQuoted ?? lastOfIndex;
    if (end === undefined) return steps;
    steps.push(key ?? quoted ?? tonumber(index) ?? 0);
    from = end + 1;
  }
}

function childOf(nodes: Node[], parent: number, step: string | number): number | undefined {
  const [outer, inner] = [nodes[parent]?.depth ?? 0, nodes[parent + 1]?.depth];
  let items = 0;
  for (let index = parent + 1; (nodes[index]?.depth ?? 0) > outer; index++) {
    const node = nodes[index];
    if (node?.depth === inner && (node?.key ?? items++) === step) return index;
  }
  return undefined;
}

/** Gives the place of each path's value, or of its nearest parent that starts a line. */
export function pathFinder(lines: readonly string[]): (path: string) => Place {
  const nodes = nodesOf(lines);
  return (path) => {
    let found = -1;
    for (const step of stepsOf(path)) {
      const child = childOf(nodes, found, step);
      if (child === undefined) break;
      found = child;
    }
    return { line: nodes[found]?.line ?? 1, text: nodes[found]?.key };
  };
}

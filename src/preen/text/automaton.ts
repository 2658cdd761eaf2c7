// Matches patterns without backtracking, so that no pattern can take exponential time.

/** Code points, as first and last of each range. */
export type Ranges = [number, number][];

export type Pattern =
  | { kind: "set"; ranges: Ranges; negated: boolean }
  | { kind: "all"; parts: Pattern[] }
  | { kind: "any"; parts: Pattern[] }
  | { kind: "repeat"; part: Pattern; least: number; most?: number }
  | { kind: "start" }
  | { kind: "end" }
  /** Whether `part` matches from `back` characters before this place. */
  | { kind: "look"; part: Pattern; negated: boolean; back: number };

/** The place, from 0, of the last pattern that matches the start of a text. */
export type Automaton = (this: void, text: string) => number | undefined;

interface Node {
  id: number;
  next: Node[];
  test?: Pattern;
  inner?: Graph;
  accepts?: number;
}

/** The nodes that a text can have reached. States are made as texts need them, and remember where each character leads. */
interface State {
  nodes: Node[];
  accepts?: number;
  after: LuaMap<number, State>;
}

interface Graph {
  first: Node;
  states: LuaMap<string, State>;
  stateCount: number;
  start?: State;
}

interface Run {
  codes: number[];
  looks?: LuaMap<number, boolean>;
}

const MAX_NODES = 100_000;
const MAX_STATES = 2000;

let lastText = "";
let lastCodes: number[] = [];

/** Many patterns are asked about one path in a row, so the last answer is kept. */
export function codePoints(text: string): number[] {
  if (text === lastText) return lastCodes;
  const codes: number[] = [];
  let [count, missing] = [0, 0];
  for (const at of $range(1, text.length)) {
    const byte = string.byte(text, at);
    if (missing > 0 && byte >= 0x80 && byte < 0xc0) {
      codes[count - 1] = (codes[count - 1] ?? 0) * 64 + byte - 0x80;
      missing -= 1;
    } else {
      missing = byte >= 0xf0 ? 3 : byte >= 0xe0 ? 2 : byte >= 0xc0 ? 1 : 0;
      codes[count] = missing === 0 ? byte : byte % 2 ** (6 - missing);
      count += 1;
    }
  }
  [lastText, lastCodes] = [text, codes];
  return codes;
}

function buildGraph(patterns: Pattern[], size: { nodes: number; most: number }): Graph {
  function node(next: Node[], test?: Pattern): Node {
    size.nodes += 1;
    if (size.nodes > size.most) throw "it is too large";
    return { id: size.nodes, next, test };
  }

  function before(pattern: Pattern, rest: Node): Node {
    if (pattern.kind === "all") return node([pattern.parts.reduceRight((next, part) => before(part, next), rest)]);
    if (pattern.kind === "any") return node(pattern.parts.map((part) => before(part, rest)));
    if (pattern.kind === "look") return { ...node([rest], pattern), inner: buildGraph([pattern.part], size) };
    if (pattern.kind !== "repeat") return node([rest], pattern);
    const { part, least, most } = pattern;
    let first = node([rest]);
    if (most === undefined) first.next.push(before(part, first));
    for (let count = least; count < (most ?? 0); count++) first = node([before(part, first), rest]);
    for (let count = 0; count < least; count++) first = before(part, first);
    return first;
  }

  const first = node(patterns.map((pattern, accepts) => before(pattern, { ...node([]), accepts })));
  return { first, states: new LuaMap(), stateCount: 0 };
}

function looksRight({ id, inner }: Node, from: number, run: Run): boolean {
  if (from < 0 || inner === undefined) return false;
  run.looks ??= new LuaMap();
  const key = from * MAX_NODES + id;
  const found = run.looks.get(key) ?? walk(inner, from, run) !== undefined;
  run.looks.set(key, found);
  return found;
}

/** The state of all that `pending` leads to without a character, and whether it is the same in every text. */
function settle(graph: Graph, pending: Node[], at: number, run: Run): LuaMultiReturn<[State, boolean]> {
  const seen = new LuaSet<Node>();
  const nodes: Node[] = [];
  let accepts = -1;
  let isGeneral = true;
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (seen.has(node)) continue;
    seen.add(node);
    const { test } = node;
    accepts = math.max(accepts, node.accepts ?? -1);
    if (test?.kind === "set") nodes.push(node);
    if (test?.kind === "look") isGeneral = false;
    const passes =
      test === undefined ||
      (test.kind === "start" && at === 0) ||
      (test.kind === "end" && at === run.codes.length) ||
      (test.kind === "look" && looksRight(node, at - test.back, run) !== test.negated);
    if (passes) for (const next of node.next) pending.push(next);
  }
  const ids = nodes.map(({ id }) => id);
  table.sort(ids);
  const key = `${accepts} ${table.concat(ids, " ")}`;
  let state = graph.states.get(key);
  if (state === undefined) {
    if (graph.stateCount === MAX_STATES) [graph.states, graph.stateCount, graph.start] = [new LuaMap(), 0, undefined];
    state = { nodes, accepts: accepts < 0 ? undefined : accepts, after: new LuaMap() };
    graph.states.set(key, state);
    graph.stateCount += 1;
  }
  return $multi(state, isGeneral);
}

function takes({ test }: Node, code: number): boolean {
  return test?.kind === "set" && test.ranges.some(([first, last]) => code >= first && code <= last) !== test.negated;
}

function walk(graph: Graph, from: number, run: Run): number | undefined {
  const { codes } = run;
  const count = codes.length;
  const isPlainStart = from === 0 && count > 0;
  let state = isPlainStart ? graph.start : undefined;
  if (state === undefined) {
    const [first, isGeneral] = settle(graph, [graph.first], from, run);
    if (isPlainStart && isGeneral) graph.start = first;
    state = first;
  }
  for (const at of $range(from + 1, count)) {
    if (state.accepts !== undefined || state.nodes.length === 0) break;
    const code = codes[at - 1] ?? 0;
    // The last character may lead elsewhere than the same one in the middle.
    const key = at === count ? -1 - code : code;
    state = state.after.get(key) ?? advance(graph, state, key, at, run);
  }
  return state.accepts;
}

function advance(graph: Graph, state: State, key: number, at: number, run: Run): State {
  const pending = state.nodes.filter((node) => takes(node, run.codes[at - 1] ?? 0)).flatMap((node) => node.next);
  const [next, isGeneral] = settle(graph, pending, at, run);
  if (isGeneral) state.after.set(key, next);
  return next;
}

/** Throws the reason if the patterns are too large. The first to finish matching wins, and among those the last. */
export function automatonOf(patterns: Pattern[], maxNodes = MAX_NODES): Automaton {
  const graph = buildGraph(patterns, { nodes: 0, most: math.min(maxNodes, MAX_NODES) });
  return (text) => walk(graph, 0, { codes: codePoints(text) });
}

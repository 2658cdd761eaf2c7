// Choosing tools for thousands of files asks the disk the same things for each. One pass may take it to hold still.
type Memory = LuaTable<AnyNotNil, Memory | undefined> & { answer?: [unknown] };

/** By the coroutine that makes the pass, so that whatever runs while it waits sees the disk as it is. */
const memories = setmetatable(new LuaTable<LuaThread, Memory | undefined>(), { __mode: "k" });

const NOTHING = {};

export function whileDiskIsSteady<T>(pass: () => T): T {
  const thread = coroutine.running();
  if (thread === undefined) return pass();
  memories.set(thread, new LuaTable());
  const [ok, result] = pcall(pass);
  memories.delete(thread);
  if (!ok) error(result, 0);
  return result;
}

function within(memory: Memory, argument: unknown): Memory {
  const isEmpty = argument === undefined || (typeof argument === "object" && next(argument as object)[0] === undefined);
  const key = isEmpty ? NOTHING : typeof argument === "string" ? `=${argument}` : (argument as AnyNotNil);
  const inner = memory.get(key) ?? new LuaTable();
  memory.set(key, inner);
  return inner;
}

/** A question about the disk that is asked once in such a pass. Tables count by identity, and answers are shared. */
export function remembered<Args extends [unknown, unknown?, unknown?, unknown?], Answer>(
  ask: (...args: Args) => Answer,
): (...args: Args) => Answer {
  const call = ask as unknown as (a: unknown, b: unknown, c: unknown, d: unknown) => Answer;
  const asking = (a: unknown, b: unknown, c: unknown, d: unknown) => {
    const thread = coroutine.running();
    const memory = thread === undefined ? undefined : memories.get(thread);
    if (memory === undefined) return call(a, b, c, d);
    const place = within(within(within(within(within(memory, ask), a), b), c), d);
    place.answer ??= [call(a, b, c, d)];
    return place.answer[0] as Answer;
  };
  return asking as unknown as (...args: Args) => Answer;
}

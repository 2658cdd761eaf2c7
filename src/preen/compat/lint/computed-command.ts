// Some built-ins' `cmd` is a function in nvim-lint. Configs call it, and others hand it to `executable()` as if it
// were text. No Lua value serves both, so `executable()` and `exepath()` learn to take these functions, and no others.

type Computed = (this: void) => string | undefined;
type LookUp = (this: void, ...args: unknown[]) => unknown;

const ours = setmetatable(new LuaTable<Computed, true | undefined>(), { __mode: "k" });
let isTaught = false;

function teach(name: "executable" | "exepath"): void {
  const functions = vim.fn as unknown as Record<typeof name, LookUp>;
  const original = functions[name];
  functions[name] = (...args) => {
    const [command] = args;
    return ours.has(command as Computed) ? original((command as Computed)() ?? "") : original(...args);
  };
}

export function computedCommand(command: Computed): Computed {
  if (!isTaught) {
    teach("executable");
    teach("exepath");
    isTaught = true;
  }
  ours.set(command, true);
  return command;
}

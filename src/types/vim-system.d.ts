/** @noSelfInFile */

declare namespace vim {
  function version(): { major: number; minor: number; patch: number };
}

declare namespace vim.uv {
  /** Not on Windows. */
  const getuid: (() => number) | undefined;
  function gettimeofday(): LuaMultiReturn<[number, number]>;
  function guess_handle(descriptor: number): string;
}

/** @noSelfInFile */

declare namespace vim {
  const NIL: LuaUserdata;
  const g: Record<string, unknown>;
  const b: Record<number, Record<string, unknown>>;
  const env: Record<string, string | undefined>;
  const v: {
    char: string;
    cmdarg: string;
    cmdbang: number;
    count: number;
    dying: number;
    echospace: number;
    exiting: number | LuaUserdata;
    lnum: number;
    progpath: string;
    vim_did_enter: number;
  };
  const o: {
    columns: number;
    eventignore: string;
    fileencodings: string;
    fileformats: string;
    modelines: number;
    lines: number;
    cmdheight: number;
    selection: string;
    shell: string;
    shellcmdflag: string;
    winborder: string;
  };
  const go: { modeline: boolean };
  interface BufferOptions {
    binary: boolean;
    bomb: boolean;
    bufhidden: string;
    buflisted: boolean;
    buftype: string;
    endofline: boolean;
    expandtab: boolean;
    fileencoding: string;
    fileformat: "unix" | "dos" | "mac";
    filetype: string;
    fixendofline: boolean;
    modifiable: boolean;
    modified: boolean;
    readonly: boolean;
    shiftwidth: number;
    swapfile: boolean;
    tabstop: number;
    textwidth: number;
  }
  const log: { levels: { TRACE: 0; DEBUG: 1; INFO: 2; WARN: 3; ERROR: 4; OFF: 5 } };

  function cmd(command: string): void;
  function deep_equal(a: unknown, b: unknown): boolean;
  function deepcopy<T>(value: T): T;
  function defer_fn(callback: () => void, ms: number): uv.Timer;
  function iconv(text: string, from: string, to: string): string | undefined;
  function in_fast_event(): boolean;
  function inspect(value: unknown, options?: { newline?: string; indent?: string; depth?: number }): string;
  function islist(value: unknown): value is unknown[];
  function is_callable(value: unknown): boolean;
  function list_contains(list: readonly unknown[], value: unknown): boolean;
  function list_extend<T>(target: T[], source: readonly T[]): T[];
  function notify(message: string, level?: number, options?: { title?: string }): void;
  function pesc(text: string): string;
  function schedule(callback: () => void): void;
  function split(text: string, separator: string, options?: { plain?: boolean; trimempty?: boolean }): string[];
  function startswith(text: string, prefix: string): boolean;
  function endswith(text: string, suffix: string): boolean;
  function tbl_deep_extend<T extends object>(behavior: "force" | "keep", ...tables: T[]): T;
  function tbl_extend<A extends object, B extends object>(behavior: "force", first: A, second: B): A & B;
  function tbl_isempty(table: object): boolean;
  function tbl_keys(table: object): string[];
  function trim(text: string): string;
  function uri_decode(text: string): string;
  function uri_from_bufnr(bufnr: number): string;
  function uri_from_fname(path: string): string;
  function uri_to_fname(uri: string): string;
  function wait(
    ms: number,
    done?: () => boolean,
    interval?: number,
    fastOnly?: boolean,
  ): LuaMultiReturn<[boolean, number | undefined]>;

  interface SystemOptions {
    cwd?: string;
    env?: Record<string, string | number>;
    clear_env?: boolean;
    stdin?: string;
    stdout?: (this: void, failure: string | undefined, data: string | undefined) => void;
    stderr?: (this: void, failure: string | undefined, data: string | undefined) => void;
    detach?: boolean;
  }
  interface SystemObject {
    pid: number;
    _state?: { stdout?: uv.Pipe; stderr?: uv.Pipe };
  }
  function system(
    argv: string[],
    options: SystemOptions,
    onExit?: (result: { code: number; signal: number }) => void,
  ): SystemObject;

  namespace json {
    function decode(text: string, options?: { luanil: { object: boolean; array: boolean } }): unknown;
    function encode(value: unknown): string;
  }

  namespace fs {
    function basename(path: string): string;
    function dirname(path: string): string;
    function joinpath(...parts: string[]): string;
    function normalize(path: string, options?: { expand_env: boolean }): string;
    function root(source: string, marker: unknown): string | undefined;
    function parents(path: string): LuaIterable<string>;
  }

  namespace filetype {
    function get_option(filetype: string, option: "commentstring"): string;
    function match(query: { filename?: string; buf?: number; contents?: string[] }): string | undefined;
  }

  namespace keymap {
    function set(
      mode: string | string[],
      keys: string,
      action: string | (() => void),
      options?: { buffer?: number; nowait?: boolean; desc?: string },
    ): void;
  }

  namespace lpeg {
    interface Pattern {
      match(subject: string): LuaMultiReturn<unknown[]>;
    }
  }

  namespace health {
    function start(section: string): void;
    function ok(message: string): void;
    function info(message: string): void;
    function warn(message: string, advice?: string): void;
    function error(message: string, advice?: string): void;
  }
}

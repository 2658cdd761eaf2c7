/** @noSelfInFile */

declare namespace vim.api {
  interface AutocmdEvent {
    id: number;
    buf: number;
    event: string;
    file: string;
    match: string;
    data?: unknown;
  }
  interface AutocmdOptions {
    group?: number;
    pattern?: string | string[];
    buffer?: number;
    once?: boolean;
    nested?: boolean;
    desc?: string;
    callback: (this: void, event: AutocmdEvent) => void;
  }
  interface CommandCall {
    args: string;
    fargs: string[];
    bang: boolean;
    range: number;
    line1: number;
    line2: number;
  }
  interface CommandOptions {
    nargs?: string | number;
    bang?: boolean;
    range?: boolean;
    desc?: string;
    complete?: (this: void, lead: string, line: string) => string[];
  }
  interface FloatOptions {
    relative: "editor";
    row: number;
    col: number;
    width: number;
    height: number;
    style?: "minimal";
    border?: string;
    title?: string;
    footer?: string;
  }

  function nvim_buf_call<T>(buf: number, callback: () => T): T;
  function nvim_buf_delete(buf: number, options: { force?: boolean; unload?: boolean }): void;
  function nvim_buf_get_changedtick(buf: number): number;
  function nvim_buf_get_lines(buf: number, first: number, end: number, strict: boolean): string[];
  function nvim_buf_get_name(buf: number): string;
  function nvim_buf_get_offset(buf: number, row: number): number;
  function nvim_buf_is_loaded(buf: number): boolean;
  function nvim_buf_is_valid(buf: number): boolean;
  function nvim_buf_line_count(buf: number): number;
  function nvim_buf_set_extmark(
    buf: number,
    namespace: number,
    row: number,
    col: number,
    options: { id?: number; end_row?: number; end_col?: number; hl_group?: string },
  ): number;
  function nvim_buf_set_lines(buf: number, first: number, end: number, strict: boolean, lines: string[]): void;
  function nvim_buf_set_name(buf: number, name: string): void;
  function nvim_buf_set_text(
    buf: number,
    row: number,
    col: number,
    endRow: number,
    endCol: number,
    lines: string[],
  ): void;
  function nvim_clear_autocmds(filter: { group: number; buffer: number }): void;
  function nvim_create_augroup(name: string, options: { clear?: boolean }): number;
  function nvim_create_autocmd(events: string | string[], options: AutocmdOptions): number;
  function nvim_create_buf(listed: boolean, scratch: boolean): number;
  function nvim_create_namespace(name: string): number;
  function nvim_create_user_command(name: string, run: (call: CommandCall) => void, options: CommandOptions): void;
  function nvim_del_autocmd(id: number): void;
  function nvim_echo(chunks: [string, string?][], history: boolean, options: object): unknown;
  function nvim_eval(expression: string): unknown;
  function nvim_get_commands(options: object): Record<string, { definition?: string; desc?: string } | undefined>;
  function nvim_exec_autocmds(
    event: string,
    options: { pattern?: string; group?: string; buffer?: number; modeline?: boolean; data?: unknown },
  ): void;
  function nvim_get_autocmds(filter: { event: string }): { group_name?: string }[];
  function nvim_get_current_buf(): number;
  function nvim_get_current_line(): string;
  function nvim_get_current_win(): number;
  function nvim_get_mode(): { mode: string; blocking: boolean };
  function nvim_get_option_value(name: string, scope: { buf?: number; win?: number; scope?: "global" }): unknown;
  function nvim_get_runtime_file(pattern: string, all: boolean): string[];
  function nvim_list_bufs(): number[];
  function nvim_list_uis(): { ext_messages?: boolean }[];
  function nvim_open_win(buf: number, enter: boolean, options: FloatOptions): number;
  function nvim_set_hl(namespace: number, name: string, definition: { link: string; default: boolean }): void;
  function nvim_set_keymap(mode: string, keys: string, action: string, options: { noremap: boolean }): void;
  function nvim_set_option_value(
    name: string,
    value: unknown,
    scope: { buf?: number; win?: number; scope?: "local" },
  ): void;
  function nvim_strwidth(text: string): number;
  function nvim_win_call<T>(win: number, callback: () => T): T;
  function nvim_win_close(win: number, force: boolean): void;
  function nvim_win_get_buf(win: number): number;
  function nvim_win_get_cursor(win: number): [number, number];
  function nvim_win_is_valid(win: number): boolean;
  function nvim_win_set_cursor(win: number, position: [number, number]): void;
}

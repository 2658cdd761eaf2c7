/** @noSelfInFile */

// Cursors, views, marks, folds and extmarks.

declare namespace vim.fn {
  /** The line and the byte column count from 1. */
  type Position = [buf: number, line: number, column: number, virtualOffset: number];

  interface SavedView {
    lnum: number;
    col: number;
    coladd: number;
    curswant: number;
    topline: number;
    skipcol: number;
  }

  function cursor(line: number, column: number, virtualOffset: number): number;
  function foldclosed(line: number): number;
  function foldclosedend(line: number): number;
  function foldlevel(line: number): number;
  function getchangelist(buf: number): [{ lnum: number }[], number];
  function getjumplist(winNumber: number, tabNumber: number): [{ bufnr: number; lnum: number }[]?, number?];
  function getloclist(win: number): QuickfixItem[];
  function getmarklist(buf?: number): { mark: string; pos: Position }[];
  function getqflist(): QuickfixItem[];
  function gettagstack(win: number): { items: { from: Position }[] };
  function setpos(mark: string, position: Position): number;
  function visualmode(): string;
  function win_id2tabwin(win: number): [number, number];
  function winrestview(view: SavedView): void;
  function winsaveview(): SavedView;
}

declare namespace vim.api {
  interface ExtmarkDetails {
    ns_id: number;
    right_gravity: boolean;
    end_row?: number;
    end_col?: number;
    end_right_gravity?: boolean;
    invalid?: boolean;
    sign_name?: string;
    virt_text_pos?: string;
  }

  function nvim_buf_get_extmark_by_id(
    buf: number,
    namespace: number,
    id: number,
    options: { details: true },
  ): [number?, number?, ExtmarkDetails?];
  function nvim_buf_get_extmarks(
    buf: number,
    namespace: number,
    start: [number, number],
    end: [number, number],
    options: { details: true; overlap: boolean },
  ): [number, number, number, ExtmarkDetails][];
  function nvim_command(command: string): void;
  function nvim_list_wins(): number[];
}

declare namespace vim {
  /** The highlight groups at a position, counted from 0. */
  function inspect_pos(buf: number, row: number, col: number): Record<"treesitter" | "syntax", { hl_group: string }[]>;
}

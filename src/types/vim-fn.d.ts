/** @noSelfInFile */

declare namespace vim.fn {
  interface QuickfixItem {
    bufnr: number;
    module: string;
    lnum: number;
    end_lnum: number;
    col: number;
    end_col: number;
    vcol: number;
    nr: number;
    text: string;
    type: string;
    valid: number;
  }

  interface UndoTree {
    seq_cur: number;
    seq_last: number;
    save_last: number;
    entries: { seq: number; save?: number }[];
  }

  function changenr(): number;
  function bufadd(name: string): number;
  function charclass(character: string): number;
  function bufexists(name: string): number;
  function bufloaded(name: string): number;
  function strcharlen(text: string): number;
  function char2nr(character: string): number;
  function nr2char(codePoint: number): string;
  function bufnr(name: string): number;
  function environ(): Record<string, string | undefined>;
  function escape(text: string, characters: string): string;
  function executable(command: string): number;
  function exepath(command: string): string;
  function exists(what: string): number;
  function expand(text: string): string;
  function expandcmd(command: string): string;
  function fnameescape(path: string): string;
  function fnamemodify(path: string, modifiers: string): string;
  function getcompletion(lead: string, what: "file"): string[];
  function glob(pattern: string, keepIgnored: boolean, asList: true): string[];
  function getcmdtype(): string;
  function getcmdwintype(): string;
  function getcwd(): string;
  function getpos(mark: string): [number, number, number, number];
  function getqflist(query: { lines: string[]; efm: string }): { items: QuickfixItem[] };
  function has(feature: string): number;
  function list2str(codepoints: number[]): string;
  function matchstr(text: string, pattern: string): string;
  function mkdir(path: string, flags: string): number;
  function mode(): string;
  function readdir(path: string): string[];
  function setqflist(unused: [], action: " ", what: { title: string; items: object[] }): void;
  function spellsuggest(word: string, count: number): string[];
  function stdpath(what: "state" | "log" | "cache" | "config" | "data"): string;
  function strchars(text: string): number;
  function strcharpart(text: string, start: number, length: number): string;
  function state(what: string): string;
  function strtrans(text: string): string;
  function tolower(text: string): string;
  function tagfiles(): string[];
  function taglist(pattern: string): { name: string; filename: string }[];
  function tempname(): string;
  function undofile(path: string): string;
  function undotree(buf: number): UndoTree;
  function call(name: "vsnip#get_complete_items", args: [number]): { word: string; menu: string }[];
  function win_findbuf(buf: number): number[];
}

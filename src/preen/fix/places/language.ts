/**
 * Where a comment changes no meaning. Most linters obey only real comments, which settles the question for them;
 * a language is described here where that is not enough. Rows count from 0.
 * @noSelf
 */
export interface CommentPlaces {
  /** The first row above which a comment for the whole file may go. */
  top(lines: readonly string[]): number | undefined;
  /** The row above which a comment for `row` may go. */
  above(lines: readonly string[], row: number): number | undefined;
  /** The row at whose end a comment for `row` may go, and the column from which that row may hold a comment already. */
  after(lines: readonly string[], row: number): [number, number] | undefined;
  /** What stands between the code and a comment after it. */
  gap: string;
  indents: boolean;
  prefersAfter?: boolean;
}

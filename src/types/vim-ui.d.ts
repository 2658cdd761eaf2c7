/** @noSelfInFile */

declare namespace vim.ui {
  function input(options: { prompt: string }, done: (answer: string | undefined) => void): void;
}

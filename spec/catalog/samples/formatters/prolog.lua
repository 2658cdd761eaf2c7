return {
  docs = "https://github.com/jamesnvc/lsp_server/blob/HEAD/app/formatter.pl",
  not_run = "It comes from SWI-Prolog's pack server.",
  file = "sample.pl",
}

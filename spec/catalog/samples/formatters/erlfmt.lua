return {
  docs = "https://github.com/WhatsApp/erlfmt/blob/HEAD/README.md",
  not_run = "It comes from Hex.",
  file = "sample.erl",
}

return {
  docs = "https://github.com/commonquail/commitmsgfmt/blob/HEAD/doc/commitmsgfmt.1.adoc",
  not_run = "It comes only as source or a release download.",
  file = "COMMIT_EDITMSG",
}

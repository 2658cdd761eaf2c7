return {
  docs = "https://github.com/vlang/v/blob/08e35f111b67a58048b597825730221af904ed54/vlib/v/help/common/fmt.txt",
  not_run = "It comes only as source or a release download.",
  file = "sample.v",
}

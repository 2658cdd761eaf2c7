return {
  docs = "https://github.com/lewis6991/nagelfar/blob/HEAD/nagelfar.tcl",
  not_run = "It comes only as source or a release download.",
  file = "sample.tcl",
  input = 'set a 1\nputs "яя😀 $b"\n',
  constructed = { stdout = '$FILENAME: 2: E Unknown variable "b"\n', code = 0 },
  findings = { { line = 2, text = 'puts "яя😀 $b"', severity = "ERROR" } },
}

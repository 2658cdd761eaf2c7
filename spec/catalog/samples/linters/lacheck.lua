return {
  install = { debian = { "lacheck" }, suite = "forky" },
  file = "sample.tex",
  input = "Text\n\tяя😀 and so on... done\n",
  findings = { { line = 2, text = "...", severity = "WARN" } },
  conformance = {
    command = 'cd "$(dirname $PATH)" && lacheck "$(basename $PATH)"',
    sibling = { input = "\\input{near}\nand so on... done\n", files = { ["src/near.tex"] = "Wait... here\n" } },
  },
}

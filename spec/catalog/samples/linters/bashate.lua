return {
  install = { pypi = { "bashate==2.1.1" } },
  file = "sample.sh",
  input = "#!/bin/bash\n   echo яя😀\n",
  findings = { { line = 2, code = "E003", text = "echo яя😀", severity = "WARN" } },
  conformance = {
    command = "bashate $PATH",
  },
}

return {
  install = { debian = { "devscripts" }, suite = "forky" },
  file = "sample.sh",
  input = '#!/bin/sh\n\techo "яя😀" $RANDOM\n',
  findings = {
    { line = 2, text = 'echo "яя😀" $RANDOM', message = "possible bashism; $RANDOM", severity = "WARN" },
  },
  conformance = { command = "checkbashisms --lint $PATH" },
}

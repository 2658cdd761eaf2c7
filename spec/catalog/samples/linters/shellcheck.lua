return {
  install = { { debian = { "shellcheck" }, suite = "bookworm" }, { debian = { "shellcheck" }, suite = "forky" } },
  file = "sample.sh",
  input = '#!/bin/sh\nif true; then\n\techo "яя😀" $x\nfi\n',
  findings = {
    {
      line = 3,
      code = "SC2086",
      text = "$x",
      severity = "INFO",
      fixed = '#!/bin/sh\nif true; then\n\techo "яя😀" "$x"\nfi\n',
    },
    { line = 3, code = "SC2154", text = "$x", severity = "WARN" },
  },
  conformance = {
    command = "shellcheck --format json1 $PATH",
    config = { { [".shellcheckrc"] = "disable=SC2154\n" }, { [".shellcheckrc"] = "disable=SC2086\n" } },
    sibling = {
      {
        input = '#!/bin/sh\n. ./lib.sh\necho "$greeting" "$other"\n',
        files = {
          ["src/lib.sh"] = "greeting=hi\n",
          [".shellcheckrc"] = "external-sources=true\nsource-path=SCRIPTDIR\n",
        },
      },
      {
        input = '#!/bin/sh\n. ./src/lib.sh\necho "$greeting" "$other"\n',
        files = { ["src/lib.sh"] = "greeting=hi\n", [".shellcheckrc"] = "external-sources=true\n" },
      },
    },
  },
}

return {
  install = { { debian = { "shellcheck" }, suite = "bookworm" }, { debian = { "shellcheck" }, suite = "forky" } },
  file = "sample.sh",
  input = '#!/bin/sh\necho "яя😀" $1\n:\n:\n:\n:\n:\n:\n:\n:\n\techo $2\n',
  expected = '#!/bin/sh\necho "яя😀" "$1"\n:\n:\n:\n:\n:\n:\n:\n:\n\techo "$2"\n',
  conformance = {
    command = "shellcheck --format=diff $PATH | patch --silent $PATH",
    config = { [".shellcheckrc"] = "disable=SC2086\n" },
    sibling = {
      input = "#!/bin/sh\n# shellcheck source-path=SCRIPTDIR\n. ./lib.sh\necho $safe $1\n",
      files = { ["src/lib.sh"] = "safe=1\n", [".shellcheckrc"] = "external-sources=true\n" },
    },
  },
}

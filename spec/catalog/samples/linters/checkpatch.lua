return {
  install = {
    debian = { "linux-source-6.1", "perl" },
    suite = "bookworm",
    links = { ["checkpatch.pl"] = "$ROOT/linux-source-6.1/scripts/checkpatch.pl" },
    setup = [[
cd "$ROOT"
tar -xf usr/src/linux-source-6.1.tar.xz linux-source-6.1/scripts
]],
  },
  file = "sample.c",
  input = "// SPDX-License-Identifier: MIT\nvolatile int a; /* яя😀 */\n#if 0\n#endif\n",
  findings = { { line = 2, text = "volatile int a; /* яя😀 */", severity = "WARN" } },
  conformance = {
    command = "checkpatch.pl --no-tree --strict --terse --file $PATH",
    config = { [".checkpatch.conf"] = "--ignore VOLATILE\n" },
    noisy = { [".checkpatch.conf"] = "--color=always\n--emacs\n--showfile\n" },
  },
}

return {
  install = {
    debian = { "chktex" },
    suite = "bookworm",
    setup = 'cp "$ROOT/etc/chktexrc" "$ROOT/etc/.chktexrc"',
    env = { CHKTEXRC = "$ROOT/etc" },
  },
  file = "sample.tex",
  input = "Text\n\tяя😀 and so on... done\n",
  findings = { { line = 2, code = "11", text = "...", severity = "WARN" } },
  conformance = {
    command = "chktex -v0 -I0 -s : -f %l%b%c%b%d%b%k%b%n%b%m%b%b%b $PATH",
    config = { [".chktexrc"] = "UserWarn { done }\n" },
    noisy = { [".chktexrc"] = "CmdLine { -v1 }\n" },
    sibling = { input = "\\input{src/near}\nand so on... done\n", files = { ["src/near.tex"] = "Wait... here\n" } },
  },
}

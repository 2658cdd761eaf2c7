return {
  install = { debian = { "desktop-file-utils" }, suite = "forky" },
  file = "sample.desktop",
  input = "[Desktop Entry]\nType=Application\nName=яя😀\nExec=app\nTerminal=maybe\n",
  findings = { { line = 1, text = "[Desktop Entry]", severity = "ERROR" } },
  conformance = { command = "desktop-file-validate $PATH" },
}

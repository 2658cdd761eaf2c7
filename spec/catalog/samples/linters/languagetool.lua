return {
  install = {
    maven = { "org.languagetool:languagetool-commandline:6.8" },
    launchers = { languagetool = "org.languagetool.commandline.Main" },
  },
  file = "sample.txt",
  input = "This is the first line of the text.\nThen яя😀 she ate a apple.\n",
  findings = {
    {
      line = 2,
      code = "EN_A_VS_AN",
      text = "a",
      severity = "INFO",
      fixed = "This is the first line of the text.\nThen яя😀 she ate an apple.\n",
    },
  },
  conformance = {
    command = "languagetool --autoDetect --json $PATH",
  },
}

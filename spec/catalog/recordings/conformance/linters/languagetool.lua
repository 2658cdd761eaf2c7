-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "1db2a8f453c2",
    install = "maven org.languagetool:languagetool-commandline:6.8",
    rows = {
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "failed"
    }
  } }

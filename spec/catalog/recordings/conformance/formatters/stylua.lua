-- Recorded from the real program by `make record`. Do not edit.
return { {
    digest = "7261c30cef99",
    install = "npm @johnnymorganz/stylua-bin@2.5.2",
    rows = {
      broken = "passed",
      by_path = "passed",
      config = "passed",
      ignore = "passed",
      plain = "passed",
      syntax = "passed",
      text = "passed",
      unsaved = "passed"
    }
  } }

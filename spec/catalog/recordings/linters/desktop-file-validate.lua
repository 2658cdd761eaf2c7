-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/desktop-file-validate", "<project>/sample.desktop" },
          code = 1,
          stdout = '<project>/sample.desktop: error: value "maybe" for boolean key "Terminal" in group "Desktop Entry" contains invalid characters, boolean values must be "false" or "true"\n'
        } }
    },
    digest = "e5e87d2eb176",
    install = "forky desktop-file-utils",
    version = "0.28"
  } }

-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/curlylint", "--format", "compact", "<project>/sample.html" },
          code = 1,
          stderr = "Oh no! 💥 💔 💥\n1 error reported\n",
          stdout = "<project>/sample.html:2:5: The `<img>` tag must have a `alt` attribute, either with meaningful text, or an empty string for decorative images (image_alt)\n"
        } }
    },
    digest = "bdffc910940e",
    install = "pypi curlylint==0.13.1",
    version = "0.13.1"
  } }

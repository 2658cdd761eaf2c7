-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/go", "vet", "-json", "./..." },
          code = 1,
          stderr = '# sample/broken\nvet: broken/broken.go:3:9: undefined: missing\n# sample/cmd\n# [sample/cmd]\n{\n\t"sample/cmd": {\n\t\t"assign": [\n\t\t\t{\n\t\t\t\t"posn": "<project>/cmd/main.go:4:23",\n\t\t\t\t"message": "self-assignment of total to total",\n\t\t\t\t"suggested_fixes": [\n\t\t\t\t\t{\n\t\t\t\t\t\t"message": "Remove",\n\t\t\t\t\t\t"edits": [\n\t\t\t\t\t\t\t{\n\t\t\t\t\t\t\t\t"filename": "<project>/cmd/main.go",\n\t\t\t\t\t\t\t\t"start": 50,\n\t\t\t\t\t\t\t\t"end": 63,\n\t\t\t\t\t\t\t\t"new": ""\n\t\t\t\t\t\t\t}\n\t\t\t\t\t\t]\n\t\t\t\t\t}\n\t\t\t\t]\n\t\t\t}\n\t\t]\n\t}\n}\n'
        } }
    },
    digest = "f53d8bbcfa6e",
    install = "trixie golang-go",
    version = "1.24.4"
  }, {
    calls = {
      lint = { {
          argv = { "<bin>/go", "vet", "-json", "./..." },
          code = 1,
          stderr = "# sample/broken\nvet: broken/broken.go:3:9: undefined: missing\n",
          stdout = '{\n\t"sample/cmd": {\n\t\t"assign": [\n\t\t\t{\n\t\t\t\t"posn": "<project>/cmd/main.go:4:23",\n\t\t\t\t"end": "<project>/cmd/main.go:4:23",\n\t\t\t\t"message": "self-assignment of total",\n\t\t\t\t"suggested_fixes": [\n\t\t\t\t\t{\n\t\t\t\t\t\t"message": "Remove self-assignment",\n\t\t\t\t\t\t"edits": [\n\t\t\t\t\t\t\t{\n\t\t\t\t\t\t\t\t"filename": "<project>/cmd/main.go",\n\t\t\t\t\t\t\t\t"start": 50,\n\t\t\t\t\t\t\t\t"end": 63,\n\t\t\t\t\t\t\t\t"new": ""\n\t\t\t\t\t\t\t}\n\t\t\t\t\t\t]\n\t\t\t\t\t}\n\t\t\t\t]\n\t\t\t}\n\t\t]\n\t}\n}\n'
        } }
    },
    digest = "a010df54fce4",
    install = "forky golang-go",
    version = "1.27.3"
  } }

-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/nginxbeautifier", "<project>/.preen.001001001.nginx.conf" },
          code = 0,
          stdout = "Working on file: <project>/.preen.001001001.nginx.conf\nSuccess.\n",
          wrote = {
            ["<project>/.preen.001001001.nginx.conf"] = 'server {\n\treturn 200 "яя😀";\n}\n'
          }
        } }
    },
    digest = "04e0aca281fc",
    install = "npm nginxbeautifier@1.0.19",
    version = "1.0.19"
  } }

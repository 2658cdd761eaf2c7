-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/joker", "--format", "--write", "-" },
          code = 0,
          stdin = '(defn a []\n(str   "яя😀"))\n',
          stdout = '(defn a []\n  (str "яя😀"))\n'
        } }
    },
    digest = "1184b8d129d5",
    install = "conda joker==1.7.1",
    version = "1.7.1"
  } }

-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/auto-optional", "<project>/.preen.001001001.sample.py" },
          code = 0,
          stdout = "Reading file: <project>/.preen.001001001.sample.py\n1 were fixed.\n",
          wrote = {
            ["<project>/.preen.001001001.sample.py"] = 'from typing import Optional\ndef f(a: str = "яя😀", b: Optional[int] = None):\n    pass\n'
          }
        } }
    },
    digest = "168e421dc97a",
    install = "pypi auto-optional==0.3.2",
    version = "0.3.2"
  } }

return {
  install = { pypi = { "auto-optional==0.3.2" } },
  file = "sample.py",
  input = 'def f(a: str = "яя😀", b: int = None):\n    pass\n',
  expected = 'from typing import Optional\ndef f(a: str = "яя😀", b: Optional[int] = None):\n    pass\n',
  conformance = {
    command = "auto-optional $PATH",
  },
}

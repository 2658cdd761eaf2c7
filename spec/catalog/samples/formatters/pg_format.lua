return {
  install = { debian = { "pgformatter" }, suite = "forky" },
  file = "sample.sql",
  input = "select 'яя😀',b from t;\n",
  expected = "SELECT\n    'яя😀',\n    b\nFROM\n    t;\n\n",
  conformance = {
    command = "pg_format --inplace $PATH",
    config = { [".pg_format"] = "spaces=2\n" },
    noisy = { [".pg_format"] = "output=out.sql\n" },
  },
}

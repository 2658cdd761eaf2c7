return {
  install = { npm = { "blade-formatter@1.44.4" } },
  file = "sample.blade.php",
  input = "@if($a)\n<p>яя😀</p>\n@endif\n",
  expected = "@if ($a)\n    <p>яя😀</p>\n@endif\n",
  conformance = {
    command = "blade-formatter --write $PATH",
    folder = "blade-formatter --write '**/*.blade.php'",
    ignore = { [".bladeignore"] = "$PATH\n" },
    config = { [".bladeformatterrc.json"] = '{ "indentSize": 2 }\n' },
  },
}

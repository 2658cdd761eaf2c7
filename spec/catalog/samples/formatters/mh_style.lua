return {
  install = { pypi = { "miss-hit==0.9.44" } },
  file = "sample.m",
  input = "% (c) Copyright 2020 Someone\nx={'яя😀',1};\n",
  expected = "% (c) Copyright 2020 Someone\nx = {'яя😀', 1};\n",
  conformance = {
    command = "mh_style --fix $PATH",
    config = { ["miss_hit.cfg"] = 'suppress_rule: "whitespace_comma"\n' },
  },
}

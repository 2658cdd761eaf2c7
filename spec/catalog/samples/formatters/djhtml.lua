return {
  install = { pypi = { "djhtml==3.0.11" } },
  file = "sample.html",
  input = "{% if a %}\n<p>\nяя😀\n</p>\n{% endif %}\n",
  expected = "{% if a %}\n    <p>\n        яя😀\n    </p>\n{% endif %}\n",
  conformance = {
    command = "djhtml $PATH",
  },
}

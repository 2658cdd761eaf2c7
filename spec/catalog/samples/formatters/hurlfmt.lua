return {
  install = { debian = { "hurlfmt" }, suite = "forky" },
  file = "sample.hurl",
  input = "# яя😀\nGET    https://example.org\nHTTP   200\n",
  expected = "# яя😀\nGET https://example.org\nHTTP 200\n",
  conformance = { command = "hurlfmt --in-place $PATH" },
}

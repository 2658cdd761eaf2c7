return {
  install = { maven = { "com.facebook:ktfmt:0.64" }, launchers = { ktfmt = "com.facebook.ktfmt.cli.Main" } },
  file = "Sample.kt",
  input = 'fun f( ) { println("яя😀") }\n',
  expected = 'fun f() {\n  println("яя😀")\n}\n',
  conformance = { command = "ktfmt $PATH" },
}

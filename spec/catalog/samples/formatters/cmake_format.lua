return {
  install = { debian = { "cmake-format" }, suite = "forky" },
  file = "CMakeLists.txt",
  input = 'IF(A)\nMESSAGE( "яя😀" )\nENDIF()\n',
  expected = 'if(A)\n  message("яя😀")\nendif()\n',
  conformance = {
    command = "cmake-format --in-place $PATH",
    config = {
      { [".cmake-format.yaml"] = "format:\n  tab_size: 4\n" },
      { [".cmake-format.yaml"] = "format:\n  command_case: upper\n" },
    },
  },
}

return {
  install = {
    maven = { "com.palantir.javaformat:palantir-java-format:2.103.0" },
    launchers = {
      ["palantir-java-format"] = "--add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED "
        .. "--add-exports=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED "
        .. "--add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED "
        .. "--add-exports=jdk.compiler/com.sun.tools.javac.main=ALL-UNNAMED "
        .. "--add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED "
        .. "--add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED "
        .. "--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED "
        .. "com.palantir.javaformat.java.Main",
    },
  },
  file = "Sample.java",
  input = 'class Sample{String a="яя😀";}\n',
  expected = 'class Sample {\n    String a = "яя😀";\n}\n',
  conformance = { command = "palantir-java-format --palantir --replace $PATH" },
}

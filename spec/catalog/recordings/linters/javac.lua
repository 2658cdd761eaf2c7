-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/javac", "-J-Duser.language=en", "-Xlint", "-encoding", "UTF-8", "-proc:none", "-implicit:none", "-d", "<temp>/preen-javac", "-sourcepath", "<project>/src", "<project>/src/app/Sample.java" },
          code = 1,
          stderr = '<project>/src/app/Sample.java:4: error: cannot find symbol\n\tString text = "яя😀" + missing;\n\t                       ^\n  symbol:   variable missing\n  location: class Sample\n1 error\n'
        } }
    },
    digest = "b5a1f86f9cab",
    install = "forky default-jdk-headless",
    version = "25.0.5"
  } }

-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      format = { {
          argv = { "<bin>/prisma", "format", "--schema", "<project>/.preen.001001001.schema.prisma" },
          code = 0,
          stdout = "Prisma schema loaded from .preen.001001001.schema.prisma\nFormatted .preen.001001001.schema.prisma in 62ms 🚀\n",
          wrote = {
            ["<project>/.preen.001001001.schema.prisma"] = "// яя😀\nmodel A {\n  id   Int    @id\n  name String\n}\n"
          }
        } }
    },
    digest = "1513083895fd",
    install = "npm prisma@6.19.0",
    version = "6.19.0"
  } }

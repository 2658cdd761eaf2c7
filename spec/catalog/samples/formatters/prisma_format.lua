return {
  install = { npm = { "prisma@6.19.0" } },
  version = { "false" },
  file = "schema.prisma",
  input = "// яя😀\nmodel A {\nid Int @id\nname   String\n}\n",
  expected = "// яя😀\nmodel A {\n  id   Int    @id\n  name String\n}\n",
  conformance = { command = "CHECKPOINT_DISABLE=1 prisma format --schema $PATH" },
}

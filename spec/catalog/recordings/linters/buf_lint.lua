-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/buf", "lint", "--error-format", "json", "sample.proto" },
          code = 100,
          stdout = '{"path":"sample.proto","start_line":3,"start_column":23,"end_line":3,"end_column":30,"type":"FIELD_LOWER_SNAKE_CASE","message":"Field name \\"BadName\\" should be lower_snake_case, such as \\"bad_name\\"."}\n'
        } }
    },
    digest = "a9c3adbd1717",
    install = "npm @bufbuild/buf@1.75.0",
    version = "1.75.0"
  } }

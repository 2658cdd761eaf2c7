-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/eugene", "lint", "--format=json", "<project>/sample.sql" },
          code = 1,
          stderr = "Error: Some checks failed\n\nStack backtrace:\n   0: <unknown>\n   1: <unknown>\n   2: <unknown>\n   3: <unknown>\n   4: <unknown>\n   5: <unknown>\n   6: <unknown>\n   7: <unknown>\n   8: <unknown>\n   9: __libc_start_call_main\n             at ./csu/../sysdeps/nptl/libc_start_call_main.h:58:16\n  10: __libc_start_main_impl\n             at ./csu/../csu/libc-start.c:360:3\n  11: <unknown>\n",
          stdout = "{\n  \"name\": \"<project>/sample.sql\",\n  \"statements\": [\n    {\n      \"statement_number\": 1,\n      \"line_number\": 1,\n      \"sql\": \"select 'яя😀'\",\n      \"triggered_rules\": []\n    },\n    {\n      \"statement_number\": 2,\n      \"line_number\": 2,\n      \"sql\": \"create index on books (title)\",\n      \"triggered_rules\": [\n        {\n          \"id\": \"E6\",\n          \"name\": \"Creating a new index on an existing table\",\n          \"condition\": \"A new index was created on an existing table without the `CONCURRENTLY` keyword\",\n          \"effect\": \"This blocks all writes to the table while the index is being created\",\n          \"workaround\": \"Run `CREATE INDEX CONCURRENTLY` instead of `CREATE INDEX`\",\n          \"help\": \"Statement takes `ShareLock` on `public.books`, blocking writes while creating index `public.`\",\n          \"url\": \"https://kaveland.no/eugene/hints/E6/\"\n        },\n        {\n          \"id\": \"E9\",\n          \"name\": \"Taking dangerous lock without timeout\",\n          \"condition\": \"A lock that would block many common operations was taken without a timeout\",\n          \"effect\": \"This can block all other operations on the table indefinitely if any other transaction holds a conflicting lock while `idle in transaction` or `active`\",\n          \"workaround\": \"Run `SET LOCAL lock_timeout = '2s';` before the statement and retry the migration if necessary\",\n          \"help\": \"Statement takes lock on `public.books`, but does not set a lock timeout\",\n          \"url\": \"https://kaveland.no/eugene/hints/E9/\"\n        }\n      ]\n    }\n  ],\n  \"passed_all_checks\": false,\n  \"skip_summary\": false\n}\n"
        } }
    },
    digest = "fc27f6c8991f",
    install = "crates eugene@0.8.3",
    version = "0.8.3"
  } }

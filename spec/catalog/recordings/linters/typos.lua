-- Recorded from the real program by `make record`. Do not edit.
return { {
    calls = {
      lint = { {
          argv = { "<bin>/typos", "--format=json", "--force-exclude", "<project>/sample.txt" },
          code = 2,
          stdout = '{"type":"typo","path":"<project>/sample.txt","line_num":1,"byte_offset":9,"typo":"teh","corrections":["the"]}\n'
        } }
    },
    digest = "708f690b89fc",
    install = "pypi typos==1.52.0",
    version = "1.52.0"
  } }

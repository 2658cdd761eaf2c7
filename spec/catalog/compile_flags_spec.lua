local t = require("spec.support")

describe("the flags of a C compiler", function()
  before_each(t.reset)

  local function flags_for(name, entries)
    local folder = t.project({})
    for _, entry in ipairs(entries) do
      entry.directory = folder .. "/build"
    end
    t.write(folder .. "/build/compile_commands.json", vim.json.encode(entries))
    local path = folder .. "/" .. name
    local ctx = { filename = path, dirname = vim.fs.dirname(path), filetype = "c" }
    return vim.tbl_map(function(flag)
      return (flag:gsub(vim.pesc(folder), "ROOT"))
    end, require("preen.catalog.shared.compile-flags").compileFlags(ctx))
  end

  it("come from the file's entry in the compile database", function()
    local flags = flags_for("src/a.c", {
      { file = "../lib/a.c", command = "cc -DOTHER -c ../lib/a.c" },
      { file = "../src/a.c", command = [[cc -I "../my include" -DNAME=\"a\" -std=c11 -Wextra -o a.o -c ../src/a.c]] },
    })
    assert.same({ "-I", "ROOT/my include", '-DNAME="a"', "-std=c11", "-Wextra" }, flags)
  end)

  it("are a neighbour's for a header", function()
    local flags = flags_for("src/a.h", {
      { file = "../lib/b.c", arguments = { "cc", "-DFAR" } },
      { file = "../src/c.cpp", arguments = { "c++", "-std=c++20" } },
      { file = "../src/d.c", arguments = { "cc", "-D", "NEAR" } },
    })
    assert.same({ "-DNEAR" }, flags)
  end)

  it("hold nothing that loads code or writes a file", function()
    local command = "cc -fplugin=./p.so -Xclang -load -B. -specs=s @more -Wp,-MD,a.d -MF a.d -wrapper w -DKEPT"
    assert.same({ "-DKEPT" }, flags_for("a.c", { { file = "../a.c", command = command } }))
  end)
end)

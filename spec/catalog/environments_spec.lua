local t = require("spec.support")

local function computed(name, field, files)
  local _, _, folder = t.open("src/a.txt", "", vim.tbl_extend("error", files, { [".git/HEAD"] = "" }))
  local context, definition = require("preen.tool.context"), require("preen.catalog.linters." .. name).default
  local value = context.compute(definition[field], definition, context.contextOf(0))
  return (vim.inspect(value, { newline = "", indent = "" }):gsub(vim.pesc(folder), ""))
end

describe("a Python linter", function()
  local VENV = { [".venv/bin/python"] = "", [".venv/lib/python3.13/site-packages/a.py"] = "" }
  local saved

  before_each(function()
    t.reset()
    saved, vim.env.VIRTUAL_ENV, vim.env.CONDA_PREFIX = { vim.env.VIRTUAL_ENV, vim.env.CONDA_PREFIX }, nil, nil
  end)
  after_each(function()
    vim.env.VIRTUAL_ENV, vim.env.CONDA_PREFIX = saved[1], saved[2]
  end)

  it("is told of the project's virtualenv, before Conda's", function()
    vim.env.CONDA_PREFIX = t.project({ ["bin/python"] = "" })
    assert.matches('"--python-executable", "/.venv/bin/python"', computed("mypy", "args", VENV), 1, true)
    assert.matches('"/.venv/lib/python3.13/site-packages"', computed("pylint", "env", VENV), 1, true)
  end)

  it("is told of the active one first", function()
    vim.env.VIRTUAL_ENV = t.project({ ["bin/python"] = "" })
    assert.matches(vim.env.VIRTUAL_ENV .. "/bin/python", computed("mypy", "args", VENV), 1, true)
  end)

  it("keeps the interpreter that its config names", function()
    local files = vim.tbl_extend("error", VENV, { ["mypy.ini"] = "[mypy]\npython_executable = x\n" })
    assert.not_matches("python%-executable", computed("mypy", "args", files))
  end)
end)

describe("mypy", function()
  local function env(config)
    local packages = { ["lib/app/__init__.py"] = "", ["tests/__init__.py"] = "", ["tests/unit/__init__.py"] = "" }
    return computed("mypy", "env", vim.tbl_extend("error", packages, config))
  end

  before_each(t.reset)

  it("is told of the folders of packages in its config's files", function()
    assert.equal('{MYPYPATH = "lib"}', env({ ["mypy.ini"] = "[mypy]\nfiles = lib, tests, src\n" }))
    assert.equal('{MYPYPATH = "lib"}', env({ ["pyproject.toml"] = '[tool.mypy]\nfiles = ["tests", "lib"]\n' }))
  end)

  it("is told of src where its config names no files", function()
    assert.equal('{MYPYPATH = "src"}', env({ ["mypy.ini"] = "[mypy]\n", ["src/app/__init__.py"] = "" }))
  end)

  it("keeps the search path of its config", function()
    assert.equal("nil", env({ ["mypy.ini"] = "[mypy]\nfiles = lib\nmypy_path = stubs\n" }))
  end)
end)

describe("clang-tidy", function()
  before_each(t.reset)

  for _, build in ipairs({ "builddir", "cmake-build-debug", "build/release", "out/build/x64" }) do
    it("is told of a compile database in " .. build, function()
      local args = computed("clangtidy", "args", { [build .. "/compile_commands.json"] = "[]" })
      assert.matches(('"-p", "/%s"'):format(build), args, 1, true)
    end)
  end

  it("is left to find one above the file", function()
    local files = { ["compile_commands.json"] = "[]", ["build/compile_commands.json"] = "[]" }
    assert.not_matches('"%-p"', computed("clangtidy", "args", files))
  end)
end)

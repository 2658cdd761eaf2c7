-- What busted needs of three C modules that Debian does not build for Windows.
local function attributes(stat)
  return function(path, field)
    local found, failure = stat(path)
    if not found then
      return nil, failure
    end
    local all = { mode = found.type, size = found.size, modification = found.mtime.sec }
    return field and all[field] or all
  end
end

package.loaded.lfs = {
  attributes = attributes(vim.uv.fs_stat),
  symlinkattributes = attributes(vim.uv.fs_lstat),
  currentdir = vim.uv.cwd,
  chdir = vim.uv.chdir,
  dir = function(path)
    local names = vim.iter(vim.fn.readdir(path))
    return function()
      return names:next()
    end
  end,
}

local function seconds()
  return vim.uv.hrtime() / 1e9
end

package.loaded.system = {
  gettime = seconds,
  monotime = seconds,
  sleep = function(time)
    vim.uv.sleep(time * 1000)
  end,
}

package.loaded.term = {
  isatty = function()
    return false
  end,
}

-- The benchmark's Markdown table.
local M = {}

local function median(samples, field)
  local values = {}
  for _, sample in ipairs(samples or {}) do
    table.insert(values, sample[field])
  end
  table.sort(values)
  return values[math.ceil(#values / 2)]
end

local function amount(value, unit)
  return value and (value < 100 and "%.1f %s" or "%.0f %s"):format(value, unit) or ""
end

local function print_cells(cells)
  io.stdout:write("| ", table.concat(cells, " | "), " |\n")
  io.stdout:flush()
end

function M.print_header()
  local cpus = vim.uv.cpu_info()
  local version = vim.version()
  local machine = "Neovim %d.%d.%d, %d cores of %s, load %.1f at the start\n\n"
  io.stdout:write(machine:format(version.major, version.minor, version.patch, #cpus, cpus[1].model, vim.uv.loadavg()))
  print_cells({ "row", "case", "preen", "against", "ratio", "floor", "target", "met" })
  print_cells({ "---", "---", "--:", "--:", "--:", "--:", "---", "---" })
end

--- The target in words, and as the highest value that meets it.
local function target_of(line, theirs, floor, unit)
  if line.floor_ratio then
    return line.floor_ratio .. " x floor", line.floor_ratio * floor
  elseif line.ratio and line.plus then
    return ("%s x + %d %s"):format(line.ratio, line.plus, unit), line.ratio * theirs + line.plus
  elseif line.ratio then
    return line.ratio .. " x", line.ratio * theirs
  end
  return line.limit and line.limit .. " " .. unit or "", line.limit
end

function M.print_row(row, samples)
  for _, line in ipairs(row.lines or { row }) do
    local field, unit = line.field or "ms", line.unit or "ms"
    local ours, theirs = median(samples.preen, field), median(samples.against, field)
    local ratio = theirs and ours / theirs
    local floor = median(samples.floor, field)
    local target, limit = target_of(line, theirs, floor, unit)
    local met = limit and (ours <= limit and "yes" or "**no**") or ""
    print_cells({
      row.name,
      line.title,
      amount(ours, unit),
      theirs and row.against_name .. " " .. amount(theirs, unit) or "",
      ratio and (ratio < 0.1 and "%.3f" or "%.2f"):format(ratio) or "",
      amount(floor, unit),
      target,
      met,
    })
  end
end

return M

-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local VIRTUALENV_BIN = ____local_2Ddirs.VIRTUALENV_BIN
local function excludedFolders(config)
    local block = string.match(("\n" .. config) .. "\nend", "\nexcluded_directories:(.-)\n%a")
    if block == nil then
        block = ""
    end
    local names = string.gsub((string.gsub(block, "#[^\n]*", "")), "!!set", "")
    local folders = {}
    for name in string.gmatch(names, "[%w_.][%w_.-]*") do
        if name ~= "null" then
            folders[#folders + 1] = name .. "/"
        end
    end
    return folders
end
____exports.default = {
    meta = {description = "Formats GDScript.", url = "https://github.com/Scony/godot-gdscript-toolkit", install = "pipx install gdtoolkit", filetypes = {"gdscript"}},
    command = "gdformat",
    args = {"-"},
    local_dirs = VIRTUALENV_BIN,
    root_markers = {"gdformatrc", ".gdformatrc"},
    ignore_lists = {{files = {"gdformatrc", ".gdformatrc"}, read = excludedFolders, syntax = "gitignore"}},
    executes_code = {{file = "*gdformatrc", pattern = "!"}},
    changes = "layout",
    auto = {commands = {"gdformat"}, configs = {"gdformatrc", ".gdformatrc"}, flags = {values = {"-l", "--line-length", "-s", "--use-spaces"}}}
}
return ____exports

-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local function ignoredGlobs(config)
    local globs = {}
    for glob in string.gmatch(config, "%-%-ignore%-files='?([^'\r\n]+)") do
        globs[#globs + 1] = glob
    end
    return globs
end
____exports.default = {
    meta = {description = "Formats Ruby by printing its syntax tree anew.", url = "https://github.com/ruby-syntax-tree/syntax_tree", filetypes = {"ruby"}},
    command = "stree",
    args = {"write", "$FILENAME"},
    stdin = false,
    root_markers = {".streerc"},
    ignore_lists = {{files = {".streerc"}, read = ignoredGlobs, syntax = "fnmatch"}},
    executes_code = {".streerc"},
    changes = "content"
}
return ____exports

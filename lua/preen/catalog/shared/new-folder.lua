-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____paths = require("preen.util.paths")
local existingFolder = ____paths.existingFolder
function ____exports.nameInExistingFolder(____bindingPattern0)
    local dirname
    local filename
    filename = ____bindingPattern0.filename
    dirname = ____bindingPattern0.dirname
    local folder = existingFolder(dirname)
    local isNew = folder ~= dirname and vim.startswith(filename, dirname)
    return isNew and (folder .. "/") .. vim.fs.basename(filename) or "$FILENAME"
end
return ____exports

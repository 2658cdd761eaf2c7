-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____local_2Ddirs = require("preen.catalog.shared.local-dirs")
local NODE_BIN = ____local_2Ddirs.NODE_BIN
____exports.default = {
    meta = {description = "Formats a Prisma schema.", url = "https://www.prisma.io/docs/orm/reference/prisma-cli-reference#format", install = "npm install -g prisma", filetypes = {"prisma"}},
    command = "prisma",
    args = {"format", "--schema", "$FILENAME"},
    stdin = false,
    local_dirs = NODE_BIN,
    root_markers = {"prisma.config.*", "package.json"},
    env = {CHECKPOINT_DISABLE = "1"},
    executes_code = {"prisma.config", "prisma.config.*", ".config/prisma", ".config/prisma.*"},
    changes = "content"
}
return ____exports

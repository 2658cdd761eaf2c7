return {
  docs = "https://github.com/Koihik/LuaFormatter/blob/0a3fa9793b4ef9ed5d632cd9d27b876693256ebd/src/main.cpp",
  not_run = "It comes from LuaRocks.",
  file = "sample.lua",
}

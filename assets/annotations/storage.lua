---@meta storage

---Needs the permission storage.
---@class visor.Storage
---@field character visor.Storage The same, for the character that is logged in
local storage = {}

---@param key string
---@return any
function storage.get(key) end

---@param key string
---@param value any Strings, numbers, booleans and tables of them
function storage.set(key, value) end

---@param key string
function storage.delete(key) end

---@return string[]
function storage.keys() end

return storage

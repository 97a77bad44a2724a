-- Values by key that outlast the session. Each is on the disk when set returns.
local saved = require('core.saved')
local visor = require('core.visor')
local world = require('core.world')

local files = {}

local function scope(folder)
  local function open()
    visor.need('storage')
    local path = folder() .. 'storage.lua'
    if not files[path] then
      local variables, save = saved.open(path)
      local values = type(variables.storage) == 'table' and variables.storage or {}
      files[path] = { values = values, save = save }
    end
    return files[path]
  end

  local storage = {}

  function storage.get(key)
    return saved.copy(open().values[key])
  end

  function storage.set(key, value)
    local file = open()
    file.values[visor.expect(key, 'string', 'the key')] = saved.copy(value)
    file.save({ storage = file.values })
  end

  function storage.delete(key)
    storage.set(key, nil)
  end

  function storage.keys()
    local keys = {}
    for key in pairs(open().values) do
      keys[#keys + 1] = tostring(key)
    end
    table.sort(keys)
    return keys
  end

  return storage
end

local storage = scope(function() return saved.folder_of(nil) end)
storage.character = scope(function()
  return saved.folder_of(world.character or error('no character is logged in', 0))
end)
return storage

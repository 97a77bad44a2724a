-- Lists of handlers by name. Those of Visor's own modules are called directly; an addon's run as
-- tasks, so that one's error does not keep the others from running.
local tasks = require('core.tasks')

local function call(fn, ...)
  fn(...)
end

local function new(run)
  local lists, signals = {}, {}

  -- Lists are replaced and never changed, so a handler may come or go during an emit.
  function signals.on(name, fn)
    local list = { unpack(lists[name] or {}) }
    list[#list + 1] = fn
    lists[name] = list
  end

  function signals.off(name, fn)
    local list = {}
    for _, other in ipairs(lists[name] or {}) do
      list[#list + 1] = other ~= fn and other or nil
    end
    lists[name] = list[1] and list or nil
  end

  function signals.has(name)
    return lists[name] ~= nil
  end

  function signals.emit(name, ...)
    local list = lists[name]
    for i = 1, list and #list or 0 do
      run(list[i], ...)
    end
  end

  return signals
end

local signals = new(call)
signals.addon = new(tasks.run)
return signals

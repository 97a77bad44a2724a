local tasks = require('core.tasks')
local visor = require('core.visor')

local timer = { sleep = tasks.sleep, clock = require('core.standard').clock }

function timer.after(seconds, fn)
  return tasks.after(seconds, visor.expect(fn, 'function', 'the handler'))
end

function timer.every(seconds, fn)
  return tasks.after(seconds, visor.expect(fn, 'function', 'the handler'), seconds)
end

return timer

-- The overlay as the other modules see it: what it last said, and ways to ask it for something.
local host = require('host')
local json = require('core.json')

-- Each turn sets now (the feed's time), clock (seconds that always run), width and height.
-- The first sets addon. A turn's answer is gathered in output.
local visor = { output = {} }

-- A timer that happens to fall due in the turn of a key press is no response to that press.
function visor.ask(question, attachment)
  question.aside = not visor.responding or nil
  return host.call('ask', json.encode(question), attachment)
end

-- The same, but a refusal is an error.
function visor.demand(question)
  local done, refusal = visor.ask(question)
  return done or error(refusal, 0)
end

-- The level is chat, info, warning or error.
function visor.say(level, ...)
  local words = {}
  for i = 1, select('#', ...) do
    words[i] = tostring((select(i, ...)))
  end
  visor.ask({ ask = 'say', level = level, text = string.sub(table.concat(words, ' '), 1, 8000) })
end

function visor.may(permission)
  return visor.addon.permissions[permission] == true
end

function visor.need(permission)
  if not visor.may(permission) then
    error('this needs the permission "' .. permission .. '": the manifest must ask for it,'
      .. ' and the player must approve it', 0)
  end
end

-- Asks for another turn within so many seconds. It holds for this turn only.
function visor.wake(seconds)
  visor.output.wake = math.min(visor.output.wake or seconds, seconds)
end

function visor.expect(value, kind, what)
  if type(value) ~= kind then
    error(what .. ' must be a ' .. kind .. ', not ' .. type(value), 0)
  end
  return value
end

function visor.unsupported(name)
  error(name .. ' is not supported by Visor', 0)
end

return visor

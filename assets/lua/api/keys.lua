local signals = require('core.signals')
local tasks = require('core.tasks')
local visor = require('core.visor')

local keys, bound = {}, {}

local function spelling(chord)
  return visor.demand({ ask = 'chord', text = visor.expect(chord, 'string', 'the key') })
end

function keys.bind(chord, fn)
  visor.need('keys')
  bound[spelling(chord)] = visor.expect(fn, 'function', 'the handler')
end

function keys.unbind(chord)
  bound[spelling(chord)] = nil
end

signals.on('key', function(key)
  if key.down and bound[key.chord] then
    tasks.run(bound[key.chord])
  end
end)

signals.on('plan', function(wishes)
  wishes.chords = {}
  for chord in pairs(bound) do
    table.insert(wishes.chords, chord)
  end
end)

return keys

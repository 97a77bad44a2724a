-- Starts a Windower 4 addon, with the display side of Windower's API. Its libraries are the
-- player's own copy.
local console = require('windower.console')
local drawing = require('windower.drawing')
local events = require('windower.events')
local host = require('host')
local memory = require('windower.memory')
local pack = require('windower.pack')
local signals = require('core.signals')
local standard = require('core.standard')
local tasks = require('core.tasks')
local visor = require('core.visor')
local world = require('core.world')

require('windower.early')

local G = host.globals

-- Any other member fails by its name, once it is called.
local function strict(name, members)
  return setmetatable(members, {
    __call = function() visor.unsupported(name) end,
    __index = function(_, key) return strict(name .. '.' .. tostring(key), {}) end,
  })
end

local windower = strict('windower', {
  addon_path = visor.path, windower_path = '/visor/', ffxi_path = '/game/', pol_path = '/game/',
  ffxi = strict('windower.ffxi', require('windower.ffxi')),
  text = strict('windower.text', drawing.text),
  prim = strict('windower.prim', drawing.prim),
  chat = strict('windower.chat', {
    input = console.input,
    is_open = function() return world.chat_open end,
  }),
  console = strict('windower.console', {
    write = console.print,
    visible = function() return false end,
  }),
  packets = strict('windower.packets', {
    parse_action = require('windower.action'),
    last_incoming = function(id) return memory.last[id] end,
    last_outgoing = function(id) return memory.last[-id] end,
  }),
  register_event = events.register,
  unregister_event = events.unregister,
  send_command = console.send_command,
})

function windower.add_to_chat(mode, text)
  console.print(text or mode)
end

function windower.debug() end

function windower.has_focus()
  return true
end

function windower.send_ipc_message(text)
  visor.ask({ ask = 'broadcast', text = tostring(text) })
end

-- Windower's picture never changes size, so addons place themselves once. One that has looked at
-- the size starts again when the game's window has come to rest at another.
local SIDES = { x_res = 'width', ui_x_res = 'width', y_res = 'height', ui_y_res = 'height' }
local RESTING_SECONDS = 0.5
local placed_for, size, size_since

local function size_now()
  return visor.width .. 'x' .. visor.height
end

local sides = {
  __index = function(_, key)
    placed_for = placed_for or SIDES[key] and size_now()
    return visor[SIDES[key]]
  end,
}

function windower.get_windower_settings()
  return setmetatable({
    window_x_pos = 0, window_y_pos = 0, profile_name = 'Visor', branch = 'live',
    launcher_version = '4.3', hook_version = '4.3',
  }, sides)
end

signals.on('plan', function(wishes)
  if size ~= size_now() then
    size, size_since = size_now(), visor.clock
  end
  if placed_for and placed_for ~= size then
    wishes.restart = visor.clock >= size_since + RESTING_SECONDS
    visor.wake(size_since + RESTING_SECONDS - visor.clock)
  end
end)

function windower.file_exists(path)
  return host.call('kind', path) == 'file'
end

function windower.dir_exists(path)
  return host.call('kind', path) == 'folder'
end

function windower.create_dir(path)
  return host.call('mkdir', path)
end

function windower.get_dir(path)
  return host.call('list', path) or {}
end

function windower.to_shift_jis(text)
  return (host.call('to shift jis', tostring(text)))
end

function windower.from_shift_jis(text)
  return (host.call('from shift jis', tostring(text)))
end

-- Phrases keep their bytes: Visor's commands are typed, and so never hold one.
function windower.convert_auto_trans(text)
  return text
end

-- With * for any text, ? for one character and | between alternatives, in any letter case.
function windower.wc_match(text, wildcards)
  for option in string.gmatch(string.lower(wildcards) .. '|', '(.-)|') do
    local pattern = string.gsub(option, '%p', function(char)
      return char == '*' and '.*' or char == '?' and '.' or '%' .. char
    end)
    if string.find(string.lower(text), '^' .. pattern .. '$') then
      return true
    end
  end
  return false
end

G.windower, G.print, G._addon = windower, console.print, {}
G.string.pack, G.string.unpack, G.bit = pack.pack, pack.unpack, require('core.bit')
G.coroutine.sleep = tasks.sleep

function G.coroutine.schedule(fn, seconds)
  return tasks.after(tonumber(seconds) or 0, visor.expect(fn, 'function', 'what is scheduled'))
end

function G.coroutine.close(scheduled)
  if type(scheduled) == 'table' then
    scheduled:cancel()
  end
end

standard.modules.pack = 'windower.pack'
G.package.path = visor.path .. '?.lua;/visor/addons/libs/?.lua'
standard.hint = windower.dir_exists('/visor/addons/libs') and ' in the addon or in Windower\'s libs'
  or ". Copy Windower's libs and res with: visor import WINDOWER_FOLDER"

signals.on('plan', function(wishes)
  local about = type(G._addon) == 'table' and G._addon or {}
  wishes.commands = { rawget(about, 'command') }
  for _, name in ipairs(type(about.commands) == 'table' and about.commands or {}) do
    table.insert(wishes.commands, name)
  end
end)

return function(recalled)
  for _, packet in ipairs(recalled) do
    memory.read(unpack(packet))
  end
  events.begin()
  if tasks.load(standard.run_file, visor.addon.files[1]) then
    signals.addon.emit('load')
  end
end

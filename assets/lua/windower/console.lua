-- Windower's console and chat log, as far as an addon may use them.
local host = require('host')
local tasks = require('core.tasks')
local visor = require('core.visor')

local console = {}

local function is_utf8(text)
  local rest = string.gsub(text, '[\194-\223][\128-\191]', '')
  return not string.find(string.gsub(rest, '[\224-\239][\128-\191][\128-\191]', ''), '[\128-\255]')
end

-- Without the game's colour codes or Windower's, and in UTF-8.
local function readable(text)
  text = string.gsub(string.gsub(tostring(text), '[\30\31].', ''), '\7', '\n')
  text = string.gsub(string.gsub(text, '\\cs%b()', ''), '\\cr', '')
  return is_utf8(text) and text or host.call('from shift jis', text)
end

function console.print(...)
  local words = {}
  for i = 1, select('#', ...) do
    words[i] = readable((select(i, ...)))
  end
  visor.say('chat', table.concat(words, ' '))
end

local function split(line, separator)
  local parts, quoted = { '' }, false
  for char in string.gmatch(line, '.') do
    quoted = quoted ~= (char == '"')
    if not quoted and string.find(char, separator) then
      parts[#parts + 1] = parts[#parts] ~= '' and '' or nil
    else
      parts[#parts] = parts[#parts] .. char
    end
  end
  parts[#parts] = parts[#parts] ~= '' and parts[#parts] or nil
  return parts
end

local VERBS = { l = 'load', u = 'unload', r = 'reload', c = 'command', i = 'invoke' }

local function run(words)
  local verb = string.lower(words[1]) == 'lua' and (VERBS[words[2]] or words[2])
  local own = string.lower(words[3] or '') == visor.addon.name
  if verb == 'invoke' and own then
    tasks.run(host.globals[words[4]], unpack(words, 5))
  elseif verb == 'command' and own then
    require('core.signals').addon.emit('addon command', unpack(words, 4))
  else
    words[2] = verb or words[2]
    local done, refusal = visor.ask({ ask = 'run', words = words })
    if not done then
      visor.say('warning', table.concat(words, ' ') .. ': ' .. refusal)
    end
  end
end

-- Returns whether the line went to the game.
local function input(line, wait)
  local echo = string.match(line, '^/echo%s+(.*)')
  if echo then
    tasks.after(wait, function() console.print(echo) end)
  elseif string.find(line, '^//') then
    console.send_command('wait ' .. wait .. ';' .. string.sub(line, 3))
  else
    visor.demand({ ask = 'send', line = readable(line), wait = wait })
    return true
  end
end

function console.input(line)
  input(line, 0)
end

function console.send_command(commands)
  local elapsed, sent_at = 0, 0
  for _, command in ipairs(split(string.gsub(commands, '^%s*@', ''), ';')) do
    local words = split(command, '%s')
    for i, word in ipairs(words) do
      words[i] = string.gsub(word, '"', '')
    end
    local name, rest = string.match(command, '^%s*@?(%S*)%s*(.-)%s*$')
    if name == 'wait' or name == 'pause' then
      elapsed = elapsed + (tonumber(rest) or 0)
    elseif name == 'input' then
      sent_at = input(rest, elapsed - sent_at) and elapsed or sent_at
    elseif name == 'echo' then
      input('/echo ' .. rest, elapsed)
    elseif words[1] and elapsed > 0 then
      tasks.after(elapsed, function() run(words) end)
    elseif words[1] then
      run(words)
    end
  end
end

return console

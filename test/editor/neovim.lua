-- Edits talk.md in Neovim, set up as the manual says, and writes what it saw to seen.json.
local seen = {}

local function wait_for(condition)
  assert(vim.wait(60000, condition, 20), "timed out")
end

local function ask(method, line, column, more)
  local params = vim.tbl_extend("force", {
    textDocument = { uri = vim.uri_from_bufnr(0) },
    position = { line = line - 1, character = column - 1 },
  }, more or {})
  return select(2, next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 60000))).result
end

local function messages()
  return vim.tbl_map(function(each) return each.lnum + 1 .. " " .. each.message end, vim.diagnostic.get(0))
end

local function edit()
  vim.cmd("edit talk.md")
  wait_for(function() return #messages() > 0 end)
  seen.diagnostics = messages()

  vim.api.nvim_buf_set_text(0, 7, 4, 7, 6, { "fc" })
  wait_for(function() return #messages() == 0 end)
  seen.completions = vim.tbl_map(function(item) return item.label end, ask("completion", 8, 5))
  seen.hover = ask("hover", 4, 14).contents.value
  seen.definition = ask("definition", 8, 1)[1].range.start
  vim.lsp.util.apply_workspace_edit(ask("rename", 8, 1, { newName = "disc" }), "utf-16")
  seen.text = table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n")
end

seen.error = select(2, pcall(edit))
vim.fn.writefile({ vim.json.encode(seen) }, "seen.json")
vim.cmd("qall!")

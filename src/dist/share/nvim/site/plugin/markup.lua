vim.filetype.add({
  extension = { markup = 'markup', mess = 'markless', structured = 'structured' },
  pattern = {
    -- Markup's own files often end in .txt, and name their language in a mode line.
    ['.*%.txt'] = function(_, buffer)
      local first = buffer and vim.api.nvim_buf_get_lines(buffer, 0, 1, false)[1] or ''
      return first:match('^%-%*%-.*mode: *markup') and 'markup' or nil
    end,
  },
})

vim.lsp.enable('markup')

;;; markup-test.el --- Tests of markup-mode  -*- lexical-binding: t -*-

;;; Commentary:

;; EditorsTest runs these in the folder of a book, with the command on the PATH.

;;; Code:

(require 'ert)
(require 'eglot)
(require 'markup-mode)

(defun markup-test-text ()
  "Return the text of the buffer."
  (buffer-substring-no-properties (point-min) (point-max)))

(defmacro markup-test-with (text &rest body)
  "Run BODY at the end of a buffer with TEXT, and return its text."
  (declare (indent 1))
  `(with-temp-buffer (insert ,text) (markup-mode) ,@body
                     (markup-test-text)))

(defun markup-test-find (text)
  "Move to the start of TEXT."
  (goto-char (point-min))
  (search-forward text)
  (goto-char (match-beginning 0)))

(defun markup-test-fill (text column)
  "Return TEXT after filling all of it to COLUMN."
  (markup-test-with text
    (setq fill-column column)
    (transient-mark-mode)
    (push-mark 1 t t)
    (call-interactively (key-binding (kbd "M-q")))))

(defun markup-test-tree (text)
  "Return the XML and the diagnostics of TEXT."
  (markup-test-with text
    (call-process-region (point-min) (point-max) "markup" t t nil "--edition" "2")))

(ert-deftest markup-fills-within-the-base ()
  (should (equal (markup-test-fill "  - aa bb cc dd\n  - ee\n    ff\n\n      gg hh ii\n" 11)
                 "  - aa bb\n    cc dd\n  - ee ff\n\n      gg hh\n      ii\n")))

(ert-deftest markup-fills-while-typing-and-never-by-fill-region ()
  (should (equal (markup-test-with "  - aa bb cc"
                   (setq fill-column 10) (auto-fill-mode) (self-insert-command 1 ?\s) (insert "d"))
                 "  - aa bb\n    cc d"))
  (should-error (markup-test-with "   a\n   b" (fill-region 1 (point-max))) :type 'user-error))

(ert-deftest markup-filling-keeps-the-tree ()
  (let* ((text "* A long heading - with a dash\n\nOne - two # three * four % five | six.  Seven\\
eight \\span[title=\"a b c\"]{nine}\n\n   keep  this line\n   as it is\n\n  A quote of some words\n
  - An item of some words\n\n       verbatim in the item\n       too\n
  % a long term %\n\n  Its long description\n\n## aside\n\nIn a section\n\n##.\n
```\n* not a heading at all\n\nor  prose\n```\n\n| a b c | d e f |\n| g | h |\n
  - ```\n    a\n    b\n    ```\n\nOne.\nTwo.\n\n日本語の文章\nです。\n\n  % of all 50 % are\n\n  % long\n  term %\n
[b]\n<https://example.org>\n\n[a long key]\n\n[a long key] <https://example.org>\n")
         (filled (mapcar (lambda (column) (markup-test-fill text column)) '(5 12 18 200))))
    (should-not (equal text (car filled)))
    (should (equal (markup-test-tree (string-join filled "\n"))
                   (markup-test-tree (string-join (make-list 4 text) "\n"))))))

(ert-deftest markup-indents-new-lines-and-no-others ()
  (should (equal (markup-test-with "  - a" (newline nil t) (insert "b")) "  - a\n    b"))
  (should (equal (markup-test-with "  - a b" (backward-char) (let ((this-command 'newline)) (newline nil t)))
                 "  - a\n    b"))
  (should (equal (markup-test-with "a\n\n   b\n" (indent-region (point-min) (point-max)))
                 "a\n\n   b\n"))
  (markup-test-with "  - a\n\n"
    (let ((this-command 'indent-for-tab-command) (last-command nil))
      (dolist (column '(4 2 0 6 7 4))
        (indent-for-tab-command)
        (should (= column (current-indentation)))
        (setq last-command this-command)))))

(ert-deftest markup-colours-and-outline-skip-verbatim-text ()
  (markup-test-with "* One\n\n\\i{it} [link]\n\n```\n* Code \\b{x}\n```\n\n** Two\n"
    (font-lock-ensure)
    (dolist (face '(("One" . outline-1) ("it}" . italic) ("link" . link) ("Two" . outline-2)
                    ("Code" . font-lock-string-face) ("x}" . font-lock-string-face)))
      (markup-test-find (car face))
      (should (eq (get-text-property (point) 'face) (cdr face))))
    (goto-char (point-min))
    (outline-next-heading)
    (should (looking-at-p "\\*\\* Two"))
    (should (= 2 (funcall outline-level)))))

(ert-deftest markup-inserts-tags ()
  (should (equal (markup-test-with "" (markup-insert-note) (insert "a")) "\\note{a}"))
  (should (equal (markup-test-with "word"
                   (transient-mark-mode) (push-mark 1 t t) (markup-insert-tag "ship"))
                 "\\ship{word}")))

(ert-deftest markup-mode-line-chooses-the-mode ()
  (should (eq 'markup-mode (buffer-local-value 'major-mode (find-file-noselect "old.txt")))))

(defun markup-test-await-diagnostics (count)
  "Return the texts of Flymake's diagnostics, once there are COUNT."
  (with-timeout (30 (error "The diagnostics are %S" (flymake-diagnostics)))
    (while (progn (flymake-start) (accept-process-output nil 0.05)
                  (/= count (length (flymake-diagnostics))))))
  (mapcar #'flymake-diagnostic-text (flymake-diagnostics)))

(ert-deftest markup-works-with-eglot ()
  (find-file "two.markup")
  (let ((eglot-sync-connect t) (eglot-confirm-server-edits nil))
    (call-interactively #'eglot)
    (should (string-match-p "nowhere" (car (markup-test-await-diagnostics 1))))
    (markup-test-find "nowhere")
    (delete-char (length "nowhere"))
    (insert "ti")
    (completion-at-point)
    (should (string-match-p "😀 \\\\ref{tides}" (buffer-string)))
    (eglot--signal-textDocument/didChange)
    (markup-test-await-diagnostics 0)
    (markup-test-find "tides")
    (let ((place (xref-item-location (car (xref-backend-definitions 'eglot "tides")))))
      (should (equal (file-name-nondirectory (xref-location-group place)) "one.markup")))
    (eglot-rename "ebb")
    (should (equal (buffer-string) "* Two\n\nSee \\ref{ebb}. 😀 \\ref{ebb}\n"))
    (should (equal (with-current-buffer "one.markup" (buffer-string)) "* One \\label{ebb}\n"))
    (eglot-shutdown (eglot-current-server))))

;;; markup-test.el ends here

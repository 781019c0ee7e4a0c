;;; markup-mode.el --- Major mode for the Markup language  -*- lexical-binding: t -*-

;; Package-Requires: ((emacs "29.1"))
;; Keywords: text, outlines

;;; Commentary:

;; Colours, an outline, indentation and filling for Markup.  With
;; `eglot', "markup lsp" adds diagnostics, completion and the rest.
;;
;; Indentation has meaning in Markup, so this mode changes it only on
;; request.  The "base" of a line is the column where the text of its
;; quote or item starts.

;;; Code:

(require 'outline)

(defgroup markup nil
  "Editing the Markup language."
  :group 'text)

(defcustom markup-server-command '("markup" "lsp")
  "The command that starts the language server."
  :type '(repeat string))

;;;; Structure

(defconst markup--name "[[:alnum:]_.+-]+"
  "Matches the name of a tag.")

(defconst markup--marker "[-#]\\(?: \\|$\\)"
  "Matches the marker of an item.")

(defconst markup--own-line
  (concat "[ \t]*\\(?:## \\|##\\.\\|% .*%$\\|§$\\||\\|\\$\\$\\|-\\*-"
          "\\|\\[.*\\] *<.*>[ \t]*$\\)")
  "Matches a line that must not be joined to another.")

(defun markup--blank-line-p ()
  "Return non-nil if the current line is blank."
  (save-excursion (beginning-of-line) (looking-at-p "[ \t]*$")))

(defun markup--bases-of-block (bases)
  "Return BASES as the block that starts at point changes them.
The innermost is first.  Before them is `verbatim' if the block is that."
  (let ((column (current-column)))
    (while (> (car bases) column) (pop bases))
    (let ((past (- column (car bases))))
      (cond ((or (> past 2) (and (= past 1) (cdr bases))) (cons 'verbatim bases))
            ((and (> column 0) (looking-at-p markup--marker))
             (cons (+ column 2) (if (= past 2) (cons column bases) bases)))
            ((= past 2) (cons column bases))
            (t bases)))))

(defun markup--propertize (start end)
  "Give the lines from START to END their `markup-base' and `markup-verbatim'."
  (goto-char start)
  ;; Nothing is open at an unindented line that is not verbatim.
  (beginning-of-line)
  (while (and (zerop (forward-line -1))
              (or (looking-at-p "[ \t\n]") (get-text-property (point) 'markup-verbatim))))
  (let ((bases '(0)) (after-blank t) fence verbatim)
    (while (< (point) end)
      (let ((line (point)) (blank (markup--blank-line-p)) (in-fence fence))
        (back-to-indentation)
        (cond (fence (when (looking-at-p fence) (setq fence nil blank t)))
              (blank)
              ((or after-blank verbatim (< (current-column) (car bases))
                   (looking-at-p markup--marker))
               (setq bases (markup--bases-of-block bases))
               (setq verbatim (and (eq (car bases) 'verbatim) (pop bases)))))
        (when (and (not in-fence) (not verbatim)
                   (looking-at "\\(?:[-#] +\\)?\\(?:\\(```+\\)[^`\n]*\\|\\$\\$ *\\(?:\\[.*\\]\\)?\\)$"))
          (setq fence (concat (or (match-string 1) "\\$\\$") "`*[ \t]*$") in-fence t))
        (setq after-blank blank)
        (forward-line)
        (add-text-properties line (point) `(markup-base ,(car bases)
                                            markup-verbatim ,(and (or in-fence verbatim) t)))))))

(defun markup--property (name)
  "Return the property NAME of the current line."
  (syntax-propertize (min (point-max) (1+ (line-end-position))))
  (get-text-property (line-beginning-position) name))

;;;; Colours and the outline

(defun markup--match-verbatim (limit)
  "Match the next verbatim text before LIMIT."
  (syntax-propertize limit)
  (when-let* ((start (text-property-any (point) limit 'markup-verbatim t)))
    (goto-char (next-single-property-change start 'markup-verbatim nil limit))
    (set-match-data (list start (point)))
    t))

(defun markup--heading-face ()
  "Return the face of the heading whose stars have just been matched."
  (intern (format "outline-%d" (min 8 (length (match-string 1))))))

(defconst markup-font-lock-keywords
  `((markup--match-verbatim . 'font-lock-string-face)
    ("\\`-\\*-.*" . 'font-lock-comment-face)
    ("\\\\[^[:alnum:]\n]" . 'font-lock-constant-face)
    ("`[^`\n]+`" . 'font-lock-string-face)
    ("\\\\comment{[^{}\n]*}" . 'font-lock-comment-face)
    (,(concat "^ *##\\(?: +" markup--name "\\|\\.\\)\\|##\\.$") . 'font-lock-keyword-face)
    (,(concat "^ +\\(" markup--marker "\\)") 1 'font-lock-keyword-face)
    ("^ +% .*%$" . 'bold)
    ("\\\\\\(?:i\\|em\\){\\([^{}\\\n]*\\)}" 1 'italic)
    ("\\\\\\(?:b\\|strong\\){\\([^{}\\\n]*\\)}" 1 'bold)
    ("\\\\code{\\([^{}\\\n]*\\)}" 1 'font-lock-string-face)
    (,(concat "\\\\" markup--name "\\(?:\\[[^]\n]*\\]\\)?[{<]\\|}") . 'font-lock-function-name-face)
    ("\\[[^][\n]+\\]\\(?: *<.*>$\\)?" . 'link)
    ("^\\(\\*+\\) .*" 0 (markup--heading-face) keep))
  "The colours of `markup-mode'.")

(defun markup--outline-search (&optional bound move backward looking-at)
  "Find a heading that is not verbatim text.
For BOUND, MOVE, BACKWARD and LOOKING-AT, see `outline-search-function'."
  (let ((heading-p (lambda () (save-match-data (not (markup--property 'markup-verbatim))))))
    (if looking-at
        (and (looking-at "\\*+ ") (funcall heading-p))
      (let (found)
        (while (and (setq found (funcall (if backward #'re-search-backward #'re-search-forward)
                                         "^\\*+ " bound (if move 'move t)))
                    (not (funcall heading-p))))
        found))))

;;;; Indentation and filling

(defun markup--usual-indentation ()
  "Return the base of the last line above that is not blank.
In verbatim text, return that line's own indentation."
  (save-excursion
    (while (and (zerop (forward-line -1)) (markup--blank-line-p)))
    (if (markup--property 'markup-verbatim)
        (current-indentation)
      (or (markup--property 'markup-base) 0))))

(defun markup-indent-line ()
  "Indent a new line like the text above.
On repeated \\[indent-for-tab-command], try each column where a block can start."
  (interactive)
  (let* ((usual (markup--usual-indentation))
         (columns (append (number-sequence usual 0 -2) (list (+ usual 2) (+ usual 3))))
         (column (cond ((and (eq this-command 'indent-for-tab-command)
                             (or (eq last-command this-command) (not (markup--blank-line-p))))
                        (or (cadr (memq (current-indentation) columns)) usual))
                       ((or (markup--blank-line-p)
                            (and (memq this-command '(newline newline-and-indent))
                                 (save-excursion (forward-line -1) (not (markup--blank-line-p)))))
                        usual))))
    (cond ((not column))
          ((<= (current-column) (current-indentation)) (indent-line-to column))
          (t (save-excursion (indent-line-to column))))))

(defun markup--prose-line-p ()
  "Return non-nil if the current line can be filled."
  (not (or (markup--blank-line-p)
           (markup--property 'markup-verbatim)
           (save-excursion (beginning-of-line) (looking-at-p markup--own-line)))))

(defun markup--continues-p ()
  "Return non-nil if the current line continues the paragraph of the one above."
  (save-excursion
    (back-to-indentation)
    (let ((column (current-column)))
      (and (markup--prose-line-p)
           (not (looking-at-p markup--marker))
           (zerop (forward-line -1))
           (markup--prose-line-p)
           (eql column (markup--property 'markup-base))
           (not (looking-at-p ".*\\\\$"))))))

(defun markup--can-break-p ()
  "Return non-nil if a line end means the same as the space before point."
  (not (or (looking-at-p "[-#%|§* \t]\\|$\\|```\\|\\$\\$\\|\\[[^]\n]*\\] *<")
           (looking-back "\\(?:[ \t%\\]\\|^ *[-#]\\|^\\*+\\|\\\\[[:alnum:]]+\\[[^]\n]*\\) "
                         (line-beginning-position)))))

(defun markup--wrap-line (base)
  "Break the current line at its spaces, and indent the rest to BASE."
  (while (let (place)
           (back-to-indentation)
           (when (> (save-excursion (end-of-line) (current-column)) fill-column)
             (while (and (search-forward " " (line-end-position) t)
                         (or (not place) (<= (1- (current-column)) fill-column)))
               (when (markup--can-break-p) (setq place (point)))))
           (when place
             (goto-char place)
             (insert-before-markers "\n" (make-string base ?\s))
             (save-excursion (goto-char place) (delete-char -1))
             t))))

(defun markup-fill-paragraph (&optional _justify)
  "Fill the paragraph at point within its base, and leave all else alone.
Emacs's own filling adds and drops spaces, each of which counts in Markup."
  (when (markup--prose-line-p)
    (save-excursion
      (while (markup--continues-p) (forward-line -1))
      (let ((base (markup--property 'markup-base)))
        (while (save-excursion (and (zerop (forward-line)) (bolp) (markup--continues-p)))
          (end-of-line)
          (delete-horizontal-space)
          (delete-char 1)
          (just-one-space))
        ;; Two lines of text can make a term or a definition.
        (if (markup--prose-line-p)
            (markup--wrap-line base)
          (let ((fill-column (1- (progn (end-of-line) (current-column)))))
            (markup--wrap-line base))))))
  t)

(defun markup-fill ()
  "Fill each paragraph of the active region, or else the one at point."
  (interactive "*")
  (if (not (use-region-p))
      (markup-fill-paragraph)
    (save-excursion
      (let ((end (copy-marker (region-end))))
        (goto-char (region-beginning))
        (while (< (point) end)
          (markup-fill-paragraph)
          (while (and (zerop (forward-line)) (not (eobp)) (markup--continues-p))))))))

(defun markup--refuse-fill-region (&rest _)
  "Stop `fill-region', which would join verbatim lines."
  (user-error (substitute-command-keys "Use \\[markup-fill] to fill Markup")))

(defun markup--auto-fill ()
  "Break the current line, if it is prose."
  (when (markup--prose-line-p)
    (save-excursion (markup--wrap-line (markup--property 'markup-base)))))

;;;; Tags

(defvar markup-tag-history nil
  "The tags that `markup-insert-tag' has inserted.")

(defun markup--read-tag ()
  "Ask for a tag, and offer those that the buffer has."
  (let ((tags (list "i" "b" "code" "note" "comment" "label" "ref" "cite")))
    (save-excursion
      (goto-char (point-min))
      (while (re-search-forward (concat "\\\\\\(" markup--name "\\)[[{]") nil t)
        (push (match-string-no-properties 1) tags)))
    (completing-read "Tag: " (delete-dups tags) nil nil nil 'markup-tag-history)))

(defun markup-insert-tag (tag)
  "Put the region in TAG, or else insert an empty one."
  (interactive (list (markup--read-tag)))
  (let ((text (and (use-region-p) (delete-and-extract-region (region-beginning) (region-end)))))
    (insert "\\" tag "{" (or text "") "}")
    (unless text (backward-char))))

(defun markup-insert-italic ()
  "Insert the tag for italics."
  (interactive)
  (markup-insert-tag "i"))

(defun markup-insert-bold ()
  "Insert the tag for bold text."
  (interactive)
  (markup-insert-tag "b"))

(defun markup-insert-note ()
  "Insert a note."
  (interactive)
  (markup-insert-tag "note"))

;;;; The modes

(defvar-keymap markup-mode-map
  "<remap> <fill-paragraph>" #'markup-fill
  "<remap> <fill-region>" #'markup-fill
  "C-c C-t" #'markup-insert-tag
  "C-c C-i" #'markup-insert-italic
  "C-c C-b" #'markup-insert-bold
  "C-c C-n" #'markup-insert-note)

;;;###autoload
(define-derived-mode markup-mode text-mode "Markup"
  "Major mode for the Markup language."
  (setq-local syntax-propertize-function #'markup--propertize
              font-lock-defaults '(markup-font-lock-keywords t)
              outline-regexp "\\*+ "
              outline-search-function #'markup--outline-search
              outline-level (lambda () (save-excursion (beginning-of-line) (skip-chars-forward "*")))
              indent-tabs-mode nil
              indent-line-function #'markup-indent-line
              indent-region-function #'ignore
              electric-indent-inhibit t
              fill-column 72
              fill-paragraph-function #'markup-fill-paragraph
              fill-forward-paragraph-function #'markup--refuse-fill-region
              normal-auto-fill-function #'markup--auto-fill
              comment-start "\\comment{"
              comment-end "}")
  (outline-minor-mode))

;;;###autoload
(define-derived-mode markup-markless-mode text-mode "Markless"
  "Major mode for Markless, which gets all else from the language server.")

;;;###autoload
(define-derived-mode markup-structured-mode text-mode "Structured"
  "Major mode for Structured Markup, which gets all else from the language server.")

;;;###autoload
(progn
  (add-to-list 'auto-mode-alist '("\\.markup\\'" . markup-mode))
  (add-to-list 'auto-mode-alist '("\\.mess\\'" . markup-markless-mode))
  (add-to-list 'auto-mode-alist '("\\.structured\\'" . markup-structured-mode))
  ;; Emacs takes the settings of a mode line for variables.
  (dolist (setting '(edition subdocs backticks))
    (put setting 'safe-local-variable #'atom)))

(defvar eglot-server-programs)

(defun markup--decode-path (path)
  "Return PATH with any raw bytes in it decoded."
  (decode-coding-string path 'utf-8))

(with-eval-after-load 'eglot
  ;; Eglot of Emacs 30 would drop the diagnostics of a file whose path is not ASCII.
  (advice-add 'eglot-uri-to-path :filter-return #'markup--decode-path)
  (add-to-list 'eglot-server-programs
               (cons '((markup-mode :language-id "markup")
                       (markup-markless-mode :language-id "markless")
                       (markup-structured-mode :language-id "structured"))
                     (lambda (&rest _) markup-server-command))))

(provide 'markup-mode)

;;; markup-mode.el ends here

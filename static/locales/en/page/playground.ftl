views = Views of the run
drawer-shrink = More room for the stage
drawer-grow = More room for this view
problem-fix = Fix
problem-fix-all = Fix all
problem-punctuation = Some punctuation is full-width or curly.
problem-count = { $errors ->
        [0] No errors
        [one] { $errors } error
       *[other] { $errors } errors
    }

## Examples and drafts

examples = Examples
gallery-search = Search the examples
gallery-blank = New in Pascal
gallery-blank-c = New in C
gallery-none = No example has those words.
drafts = Your drafts
draft-unnamed = Unnamed
draft-delete = Delete the draft { $name }
draft-delete-question = Delete the draft { $name } for good?
crash-recovered = The page stopped last time, so it has opened an example. Your program is under Examples.
draft-not-stored = This browser will not store the draft. Save the program to a file, or delete some drafts under Examples.

## Files

file-open = Open
file-save = Save
file-too-large = { $name } is larger than { $limit } KiB, the limit for a program.
file-unreadable = { $name } could not be read.
file-not-text = { $name } is not a text file.
file-replaced = The text of { $names } has been replaced. The program as it was is under Examples, among your drafts.
# A list of encodings follows.
file-encoding = { $count ->
        [one] { $names } is not Unicode, so its encoding is a guess.
       *[other] { $names } are not Unicode, so their encoding is a guess.
    } If the text looks wrong, choose another:
files = The program's files
file-add = Add { $name }
file-add-hint = Start this file empty. To bring it from your computer, use Open.
file-remove = Remove
file-remove-question = Remove { $name } from this program?

## Share links

share = Share
share-program = This link opens the program with its options.
share-run = This link opens the program with its options, and this very run at this very step.
share-run-too-long = This link opens the program with its options. The run is too long for a link; set a seed to share it.
share-private = It is all in the link itself, and nothing is stored on a server.
share-link = Link
share-copy = Copy
share-copied = Copied.
share-copy-by-hand = The browser would not copy it. The link is selected: press Ctrl+C.
link-damaged = This link is damaged, perhaps cut short when it was copied. Ask for it again.
link-too-new = This link was made by a newer Cobegin than this one.

## Options

options = Options
option-dialect = Dialect
option-dialect-default = Told from the program
option-dialect-detected = Told from the program: { $dialect }
option-pascal = Pascal, including BACI's
option-c = C, including BACI's C--
option-semaphores = Semaphores
option-semaphores-default = As the program says, or else fifo
option-fifo = fifo: a signal wakes the longest waiter
option-weak = weak: a signal wakes any one waiter
option-busy = busy: a signal only raises the count
option-monitors = Monitors
option-monitors-default = As the program says, or else Hoare
option-hoare = Hoare: the woken process runs at once
option-hansen = Hansen: a signal also leaves the monitor
option-mesa = Mesa: the woken process queues again
option-reads = Input
option-input-help = What the program reads. A run asks for more when this is used up.
option-negative = Show a semaphore with waiters as a negative count

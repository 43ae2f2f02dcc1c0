views = Views of the run
drawer-shrink = More room for the stage
drawer-grow = More room for this view
problem-fix = Fix
problem-count = { $errors ->
        [0] No errors
        [one] { $errors } error
       *[other] { $errors } errors
    }

## Examples and drafts

examples = Examples
gallery-search = Search the examples
gallery-blank = New program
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
file-encoding = { $name } is not UTF-8, so it was read as { $encoding }.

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
option-input = Input
option-input-help = What the program reads. A run asks for more when this is used up.
option-negative = Show a semaphore with waiters as a negative count

shelf = My lessons
shelf-own = Your lessons
shelf-others = Other instructors’ lessons
shelf-built-in = The built-in course
shelf-none = You have no lesson yet. Start a blank one, or copy one from below.
shelf-new = New lesson
shelf-start = Start writing
shelf-title = Title
shelf-copy = Make a copy
shelf-copy-help = You get a draft of “{ $title }”, with its solutions, to change as you like.
shelf-export = Export
shelf-import = Import
shelf-import-zip = Import a zip
shelf-zip = Zip file
shelf-zip-help = One lesson’s folder, with its lesson.toml.
shelf-version = Version { $number }
shelf-draft = Draft
shelf-changed = Unpublished changes
shelf-withdrawn = Withdrawn
shelf-unsaved = Unsaved changes in this browser

## The editor

draft-saved = Draft saved
draft-unsaved = Saving…
draft-kept = { $reason } Your changes are kept in this browser, and will be saved when they can be.
draft-stranded = This browser has changes to the lesson that are not saved. They are sent if you can open it again. Meanwhile you can copy their text.
draft-waiting = Waiting: { $changes }.
draft-view = View as a student
draft-as-student = This is the draft, as students will see it.
draft-back = Back to the editor
draft-publish = Publish
draft-saving-first = Saving the draft…
draft-verifying = Verifying exercises
draft-is-published = Published as version { $number }.
draft-is-refused = Not published. Fix these, and publish again.
draft-first-version = Students see it once you assign it to a class.
draft-later-version = Students see this version from now on. Their marks stay as they are, unless you regrade the assignment.
draft-notes = Worth a look
draft-to-classes = Go to your classes
draft-not-saved = Unsaved changes
draft-not-kept = { $reason } This browser cannot store these changes, so keep this tab open until they are saved.
draft-refused = Not saved: { $change }. { $reason }
draft-refused-not-kept = This browser cannot store it either, so it is lost if you close this tab.
draft-try-again = Try again
draft-discard = Discard this change
draft-dismiss = Dismiss
draft-replaced = { $name } has replaced some of your work, by importing a zip or restoring an earlier draft. You can find it under History.
draft-left-out = These changes could not be saved, so they would not be published:
draft-publish-without = Publish without them
draft-new-exercise = It is new: give it a new id
draft-same-exercise = It is the same: keep its marks

clash-title = Two changes to the same thing
clash-help = Your change is not saved yet: { $change }. It would overwrite something that a co-author, or you in another tab, saved meanwhile.
clash-theirs = Saved by { $name }
clash-saved = Saved meanwhile
clash-mine = Yours
clash-deleted = It was deleted.
clash-take-theirs = Take theirs
clash-keep-mine = Keep mine
clash-choose-text = Choose the text to keep, after copying what you need from the other.
clash-choose = If you keep yours, theirs stays under History.

outline = Contents of the lesson
outline-text = Lesson text
outline-exercises = Exercises
outline-files = Other files
outline-lesson = The lesson
outline-statement = Statement
outline-program = Program
outline-reference = Reference solution
outline-right = Right: { $name }
outline-wrong = Wrong: { $name }
outline-settings = Settings
outline-add-exercise = Add an exercise
outline-add-solution = Add a solution
outline-add-file = Add a file
outline-solution-help = A word or two. It starts as a copy of the reference solution.
outline-a-wrong-one = A mistake that you expect, which must fail
outline-a-right-one = Another right answer, which must pass
outline-path = Path
outline-path-help = For a translation, such as lesson.ru.md or my-exercise/task.zh.md.

kind-write-help = Fill in parts of a program.
kind-break-help = Schedule a program until it fails.
kind-predict-help = Name every possible result.
kind-quiz-help = Choose among answers.

file-choose = Choose something to edit from the list.
file-picture = This file is not text, so it cannot be edited here.
file-add-picture = Add a picture
file-picture-description = Say what it shows
file-remove-warning = This deletes { $file } from the draft.
file-preview = Preview
file-exercise-here = The exercise { $id } goes here.
file-fails = Must fail on
file-lesson-help = Markdown, opening with `# Title` and a summary. `{"{{"}exercise ID{"}}"}` on a line of its own places an exercise. A code block marked `pascal run ok` (or `deadlock`, and so on) can be run and checked.
file-task-help = Markdown, opening with `# Title`. Sections may follow: `## Hint`, `## Afterwards`, `## Goal: NAME`, and in a quiz `## Right: choice` and `## Wrong: choice`.
file-program-help = Students edit only what stands between a line `//<< name` and a line `//>>`. The rest says what is right, with `assert`, `critical`, `terminates` and the like. It may be in Pascal or in C.
file-looks-like-c = This looks like C.
file-make-c = Make it a C exercise
file-manifest-behind = Your changes to exercises or their settings are not in this file yet. You can edit it again as soon as they are saved.
file-misfit = This solution does not fit the program, where students edit { $parts }.
file-start-again = Start again from the program
file-start-again-warning = This replaces the text of { $file } with the program’s parts, as students first see them.
file-replace = Replace the text

settings-title = { $kind }: { $id }
settings-write-help = Students edit only what stands between `//<< name` and `//>>` in the program. The rest of it says what is right, with `assert`, `critical`, `terminates` and the like.
settings-allow = Mechanisms that students may use
settings-allow-help = Such as semaphores, binary-semaphores, monitors, regions, channels, mailboxes or test_and_set.
settings-forbid = Words that they may not use
settings-forbid-help = Such as while, repeat, goto: these three rule out busy waiting.
settings-shared = Your variables and routines that they may change or call
settings-shared-help = Names from the locked text, separated by commas.
settings-readable = Your variables that they may only read
settings-readable-help = Every other name of the locked text is private.
settings-hidden = Hidden instances
settings-hidden-help = Other sizes and inputs to grade on, such as {"[{ constants = { N = 3 } }, { input = \"2 2\" }]"}.
settings-states = Budget of states
settings-states-help = For each instance: 2000000 unless given.
settings-waive = Accept solutions that can starve a process
settings-c = Let students answer in C, if the program can be translated
settings-input = Input
settings-input-help = What the program reads, if it does.
settings-target-output = Make the program finish with a given output.
settings-output = Output
settings-output-help = What it must have printed at the end.
settings-earlier = Move earlier
settings-later = Move later
settings-remove = Delete the exercise
settings-remove-warning = This deletes the exercise and its files from the draft. Published versions and the history keep it.
settings-refused = Not saved. { $reason }

sharing = Versions and authors
sharing-versions = Published versions
sharing-no-versions = Nothing is published yet.
sharing-version = Version
sharing-published = Published
sharing-publisher = By
sharing-revert = Use as the draft
sharing-revert-warning = This replaces the whole draft with version { $number }. The present draft stays under History.
sharing-replace = Replace the draft
sharing-withdraw = Withdraw
sharing-withdraw-help = Students can no longer open the lesson. Their answers are kept, and their marks stay in the gradebook, outside the total. You can offer it again.
sharing-restore = Offer it again
sharing-restore-help = The classes that it is assigned to will see it again.
sharing-delete = Delete the lesson
sharing-delete-warning = { $authors ->
        [1] This deletes the draft and its history for good.
       *[other] This deletes the draft and its history for good, with your co-authors’ work in it.
    }
sharing-authors = Authors
sharing-add-author = Add an author
sharing-author-help = They need an instructor’s account, and can then edit, publish and assign the lesson.
sharing-author-warning = { $name } will no longer be able to edit the lesson.
sharing-files = Plain files
sharing-files-help = A lesson is a folder of plain files, which you can keep in git. Importing replaces the whole draft, and asks first if that would erase later changes.
sharing-export = Export the draft

## Changes that are not saved yet

change-write = the text of { $file }
change-picture = the picture { $file }
change-remove = deleting { $file }
change-configure = the setting “{ $key }” of { $id }
change-add-exercise = the new exercise “{ $title }”
change-remove-exercise = deleting the exercise { $id }
change-move-exercise = moving the exercise { $id }
change-replace-id = a new id for { $id }
change-restore = restoring an earlier draft

picture-too-large = { $file } was not added: a lesson’s files may come to { $limit } MiB at most.
picture-unreadable = { $file } was not added: the browser could not read it.
picture-lost = The browser no longer has it. Add it again.
picture-taken = That name is taken
picture-taken-help = There is already another picture called { $file }. You can add this one as { $other }, or replace the other wherever it is shown.
picture-keep-both = Keep both
picture-replace = Replace it

import-choose = You can keep those files as they are and take the rest from the zip, or replace them too. Either way, the present draft stays under History.
import-keep = Keep those files
import-replace = Replace everything

history = History
history-help = The draft is kept as it was before each import, restoration or deletion, before one author changes another’s text, and every ten minutes while you type.
history-none = The draft has not changed yet.
history-until = The draft until
history-editor = Last saved by
history-sequel = What came next
history-editing = Editing by { $name }
history-removal = A deletion or replacement by { $name }
history-import = An import by { $name }
history-restoration = A restoration by { $name }
history-files = { $others ->
        [0] { $file }
       *[other] { $file } and { $others } more
    }
history-look = Look
history-title = The draft until { $time }
history-same = It is the same as the present draft.
history-changed = Files that differ from the present draft: { $count }
history-then = Then
history-now = Now
history-no-file = There is no such file.
history-not-text = This file is not text.
history-restore = Restore the whole draft
history-restore-file = Restore this file

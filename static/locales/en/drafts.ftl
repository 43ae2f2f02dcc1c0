draft-not-in-history = The draft’s history does not have that revision, or no longer does.
edit-key-too-long = A request’s key may have { $limit } bytes at most.
edit-too-many-exercises = A lesson may have { $limit } exercises at most.

quota-lesson-bytes = Your drafts and published versions may take up { $limit } MiB at most. Delete a draft or some pictures, or ask the server’s operator for more room.
quota-lessons = You may have { $limit } lessons at most. Delete one that was never published, or leave one to a co-author.
quota-exercise-ids = A lesson may use { $limit } different exercise ids in its lifetime. Go on in a copy of it.

import-would-erase = The import would erase what { $names } saved in { $files }.
import-verbatim = { $text }
import-former-author = a former author
import-more-files = { $count } more

publish-would-erase = “{ $title }” has been edited in the browser or by a co-author. { $reason } Export it to take those changes up, or use --force to replace them.
publish-id-other-kind = the id `{ $id }` belonged to “{ $title }”, an exercise of another kind, whose marks and used attempts this one would inherit. Give it a new id
draft-unlisted-exercise = the folder `{ $id }` holds an exercise that is not listed here, so students will not see it. Add an `[[exercise]]` with its `id` and `kind`, restore the draft from History, or delete the folder’s files
publish-id-reused = the id `{ $id }` belonged to “{ $title }”. This looks like another exercise, and it would inherit that one’s marks and used attempts. If it is a new exercise, give it a new id
publish-same-exercise = If it is the same exercise and is to keep its marks, name it with --same-exercise.

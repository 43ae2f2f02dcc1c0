serve-listening = Cobegin is listening on { $url }
serve-cannot-listen = Cannot listen on { $address }: { $reason }. Choose another address.
serve-local-link = That link works only on this machine. From another, put the server's name in it, or start Cobegin with --url and the site's public address.
serve-metrics = Metrics are at { $url }
worker-ready = Cobegin is grading submissions.
serve-no-frontend = This binary was built with COBEGIN_FRONTEND=skip, so it has no pages. Unset that variable and build again.

store-cannot-open = Cannot open the database { $place }: { $reason }
store-unsupported = --database takes postgres://USER@HOST/NAME or sqlite:FILE.
store-too-new = The database { $place } was written by a newer release of Cobegin, and is left as it is.

backup-done = Saved { $rows } rows in { $file }.
backup-exists = { $file } exists already, and is left as it is. Choose another name.
backup-failed = The copy failed, and nothing was changed: { $reason }
backup-foreign = { $place } is not a Cobegin database.
restore-done = Restored { $rows } rows from { $file }.
restore-not-empty = The database is not empty. Add --replace to replace all that it holds.

api-no-lesson = There is no such lesson.
api-no-exercise = There is no such exercise.
api-no-submission = You have no such submission.
api-no-route = The API has nothing at this address. /api/openapi.json lists what it has.
api-bad-method = This address does not take { $method } requests.
api-too-slow = The request did not arrive in time, so nothing was saved. Check your connection, and try again.
api-overtaken = Something that this depends on was changed at the same moment. Reload the page, and try again.
api-fault = The server failed on this request. That is a fault in Cobegin: please report it.
api-bad-request = The request is not understood: { $reason }
api-too-large = The answer is too large. A program may be { $limit } KiB at most.
api-bad-key = A key may be { $limit } bytes at most, with no control characters.
api-too-many-waiting = Several of your answers are still being graded. Wait for them, then submit again.
api-disk-full = The server's disk is full or failing, so this was not saved. Tell your teacher, and try again later.
api-nul = Text cannot hold the character U+0000.
api-unavailable = The server cannot use its database just now. Try again in a moment.
export-done = Wrote the playground and { $lessons ->
        [one] { $lessons } lesson
       *[other] { $lessons } lessons
    } to { $folder }. Copy that folder to a web host.
export-not-empty = { $folder } is not empty, and holds no earlier export. Choose another folder.
export-failed = Cannot write { $path }: { $reason }

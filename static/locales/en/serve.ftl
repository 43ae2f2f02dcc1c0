serve-listening = Cobegin is listening on { $url }
serve-cannot-listen = Cannot listen on { $address }: { $reason }. Choose another address with --listen.
serve-no-frontend = This binary was built with COBEGIN_FRONTEND=skip, so it has no pages. Unset that variable and build again.

store-cannot-open = Cannot open the database { $place }: { $reason }
store-unsupported = --database takes an SQLite address, such as sqlite:cobegin.db.
store-too-new = The database { $place } was written by a newer release of Cobegin, and is left as it is.
store-failed = Storage failed: { $reason }

api-no-lesson = There is no such lesson.
api-no-exercise = There is no such exercise.
api-no-submission = You have no such submission.
api-bad-request = The request is not understood: { $reason }
api-too-large = The answer is too large. A program may be { $limit } KiB at most.
api-long-key = A key may be { $limit } bytes at most.
api-too-many-waiting = Several of your answers are still being graded. Wait for them, then submit again.
api-unavailable = The server cannot use its database just now. Try again in a moment.

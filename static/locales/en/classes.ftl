## Who may do what

access-signed-out = Sign in first.
access-instructors = Only instructors can do that.
access-administrators = Only administrators can do that.
access-bad-token = The API token is not valid. Make a new one on your account page.
access-other-site = The request came from another site, and was refused.
access-lesson-signed-out = There is no such public lesson. If it is set for your class, sign in.
access-too-soon = Too many tries. Wait { $seconds } { $seconds ->
        [one] second
       *[other] seconds
    }, and try again.
api-upload-too-large = That is too large to send. A lesson may be 10 MiB, and a roster 2 MiB.
api-no-attempts = You have used all your attempts at this exercise. Your instructor can give you more.
api-lesson-changed = The exercise has changed since you opened it. Reload the page, and check your answer. This cost no attempt.

## Accounts

account-bad-username = A username is up to { $limit } letters, digits or . _ - + @, without spaces.
account-bad-name = A name is from 1 to { $limit } characters, on one line.
account-password-length = A password is from { $least } to { $most } characters.
account-password-is-username = The password cannot be the username.
account-username-taken = That username is taken. If it is yours, sign in.
account-not-recognised = The username or the password is wrong.
account-wrong-password = That is not your present password.
account-same-password = Choose a password that differs from your present one.
account-missing = There is no such account.
account-no-token = You have no such token.
account-no-instructor = No instructor has the username “{ $username }”. An administrator can invite them.
account-invitation-spent = That invitation has already been used or revoked. If it was used, change the person’s role.
account-is-yours = That is your own account. Use your account page, or ask another administrator.
account-last-administrator = You are the only administrator. Make someone else one first.
account-teaches-alone = { $name } is the only instructor of { $classes }. Add a co-instructor there, or delete the class, first.
link-spent = This link has been used, or is no longer valid. Ask for a new one.
link-needs-own-password = Your password was reset through an instructor’s link, so it cannot open an instructor’s account. Ask an administrator for a reset link, use it, and then open this invitation again.

users-founding = There is no administrator yet. This one-time link creates one: { $link }
users-reset = For { $days } days, this one-time link sets a new password for { $name }: { $link }
users-missing = No account has the username “{ $username }” in { $place }. `cobegin users list` shows them all.
users-store-failed = Storage failed: { $reason }

## Classes

class-missing = You have no such class.
class-no-member = That person is not in the class.
class-no-submission = The class has no such submission.
class-version-unreadable = This release of Cobegin cannot read the version of the lesson that graded this submission. Its mark stands.
class-not-assigned = That lesson is not assigned to the class.
class-no-code = No class has that code. It may have been replaced or, if it is personal, used already.
class-has-seat = You have a place in this class already, and that link is someone else’s.
class-last-instructor = A class needs an instructor. Add another one first, or delete the class.
class-reset-students-only = Instructors can reset only the passwords of students who have joined. Ask an administrator.
class-reset-elsewhere = This account also has classes or work that you cannot see, and a reset link would open them. Ask an administrator for the link.
class-needs-own-password = Your password was reset through a link from someone who does not teach this class. Choose a new password to join.

terms-attempts = The number of attempts is from { $least } to { $most }.
terms-bad-date = A date is out of range. Check its year.
terms-due-first = The due date must come after the opening date.
terms-unpublished = Only a lesson that is published, and not withdrawn, can be assigned.
terms-no-extension = An extension must end after the class’s own due date.
terms-empty-extension = Give a later due date or some extra attempts.

roster-workbook = This is a workbook, not a CSV file. In your spreadsheet, choose Save As and then CSV.
roster-no-names = No names were found. Give each student a row, under the headings Name, Student number and Email.
roster-too-many = A class can have { $limit } students at most.
roster-repeated = Line { $line } repeats “{ $value }” from line { $first }. Each student needs a number and an address of their own.
roster-nameless = Line { $line } has no name.
roster-misshapen = Line { $line } does not fit its columns. Look for a stray quotation mark or separator.
roster-rounded = Line { $line }: the spreadsheet has rounded a student number to { $value }. Format that column as text, fill it in again, and save.
roster-bad-text = “{ $text }” is empty, too long or not plain text.
limit-classes = { $name } is in { $limit } classes, which is the limit. Leave or delete one first.
limit-roster-seats = The rosters of all your classes can have { $limit } places at most. Delete a past class first.
limit-instructors = A class can have { $limit } instructors at most.
limit-assignments = A class can have { $limit } assignments at most.
limit-tokens = You can have { $limit } API tokens at most. Revoke one first.
limit-invitations = There can be { $limit } unused invitations at most. Revoke one first.

csv-name = Name
csv-number = Student number
csv-email = Email
csv-username = Username
csv-total = Total
csv-waiting = Still being graded
csv-link = Link
csv-exercise = { $lesson }: { $exercise }
csv-retired = { $lesson }: { $exercise } (removed)
csv-withdrawn = { $lesson } (withdrawn)
csv-unopened = { $lesson } (not open yet)
csv-mean = Mean of { $lesson }
csv-invitations-file = { $class } links

failing-goal = { $goal ->
        [assertions] An assertion fails
        [mutual-exclusion] Mutual exclusion is broken
        [no-runtime-error] A run-time error
        [no-deadlock] A deadlock
        [progress] No progress
        [terminates] It may never finish
        [no-starvation] A process starves
       *[possible] It forbids too much
    }
failing-hidden = { $way }, in a hidden instance
failing-impossible = Predicted “{ $output }”, which cannot happen
failing-incomplete = Missed a possible result
failing-chose = Chose a wrong answer
failing-missed = Left out a right answer

regrade-stale = The lesson has changed since, or this regrading is over. Start it again.
errand-missing = That work is no longer known. Start it again.
errand-too-many = Several of your verifications or regradings are still running. Wait for one to finish.
errand-interrupted = The server stopped before it could report the result. It is safe to try again.

## Lessons on a server

archive-damaged = The file is not a zip that can be read: { $reason }
archive-bad-path = “{ $path }” cannot be a file of a lesson. A path stays inside the folder, has up to 200 bytes, has no part that starts or ends with a dot, and has none of \ : * ? " < > |
archive-name-encoding = The name “{ $path }” is not in UTF-8. Rename the file in Latin letters.
archive-link = “{ $path }” is a link. Put the file itself there.
archive-twice = “{ $path }” is there twice.
archive-too-large = A lesson’s files may come to { $limit } MiB at most.
archive-too-many = A lesson may have { $limit } files at most.
archive-no-lesson = The zip has no lesson.toml.
archive-stray = A zip holds one lesson, but “{ $path }” is outside its folder, { $folder }.

draft-overtaken = Someone has saved this draft since you loaded it. Load it again first.
draft-unreadable = The draft has a flaw, so it cannot be shown yet. The editor names it.
draft-crashed = The server failed on this lesson, and changed nothing. Please report it.
draft-published = A published lesson cannot be deleted, since students’ work depends on it. Withdraw it instead.
draft-last-author = A lesson needs an author. Add another one first.
edit-manifest-broken = Mend lesson.toml first: it must be valid, and list each exercise under [[exercise]].
edit-bad-value = The value of { $key } is not valid TOML: { $reason }

preview-goal = Goal: { $name }
preview-right = Right choice
preview-wrong = Wrong choice
preview-hint = Hint { $number }
preview-afterwards = Once it is solved

publish-overtaken = a later draft was published while this one was being verified
publish-too-heavy = verifying the lesson took more time or memory than the server allows. Lower “states” or the sizes of hidden instances, or split the lesson
publish-exercise-gone = the exercise { $id } is gone. Its marks stay in the gradebook, outside the total
publish-parts-changed = the editable parts of { $id } have changed. Students’ submitted work is carried over by the parts’ names
publish-done = { $folder } is published as version { $version }: { $url }
publish-refused = { $folder } is not published. It is kept on the server as a draft.
publish-withdrawn = It is withdrawn, so students do not see it.
publish-unreachable = Cannot reach { $server }: { $reason }
publish-strange-reply = { $server } does not answer as Cobegin does ({ $status }). Check the address, and whether it needs https.
publish-edited = “{ $title }” has been edited in the browser. Export it to keep those changes, then use --force.
publish-ambiguous = Several of your lessons have the id { $id }: { $lessons }. Choose one with --lesson.
publish-one-only = --lesson takes the folder of one lesson.

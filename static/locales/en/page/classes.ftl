classes = Classes
classes-none-taught = You have no class yet. Create one, and share its link with your students.
classes-none-joined = You are in no class yet. Open the link from your instructor, or join with its code.
class-new = New class
class-create = Create the class
class-name = Name of the class
class-taught-by = Taught by { $names }
class-leave = Leave
class-leave-warning = The instructors of { $class } will no longer see your work or your marks. To come back, you will need the class’s code.
class-settings = Settings
class-rename = Rename the class
class-delete = Delete the class
class-delete-warning = This deletes { $class }, with its roster, assignments and gradebook. Export the marks first. Students keep their accounts and their answers.
class-instructors = Instructors
class-add-instructor = Add a co-instructor
class-instructor-help = They need an instructor’s account, and can then do all that you can in this class.

## Joining

join = Join
join-class = Join a class
join-as = Join as { $username }
join-code = Class code
join-code-help = Ten letters and digits, from your instructor.
join-link = Link for students
join-needs-account = Joining takes two steps: create an account or sign in, and then confirm that you join.
join-seat = This link is meant for { $name }.
join-consent = The instructors will see your name and your answers to the lessons that they assign. While you are in no class but theirs, they can reset your password.
join-own-password = On { $time }, your password was reset through a link from { $name }. Unless they teach this class too, choose a new password that only you know.
join-own-password-anywhere = On { $time }, your password was reset through someone else’s link. Choose a new password that only you know.
join-closed = The class has no code, so only personal links from its roster let anyone in.
join-new-code = Make a new code
join-new-code-help = Any earlier code, and its link, stop working. Those who have joined stay.
join-close = Stop joining
join-close-help = The code and its link stop working. Personal links from the roster still work.

students = Students
students-count = { $count } { $count ->
        [one] student
       *[other] students
    }
students-none = Nobody has joined yet. Share the link or the code, or import a roster.
students-not-joined = Not joined yet
students-search = Name or number
students-stray = Not on the roster
students-strays = { $count ->
        [one] { $count } student is not on the roster, and is listed first.
       *[other] { $count } students are not on the roster, and are listed first.
    } Send them the personal link of their place: opening it while signed in moves them there, with their marks.
students-remove-warning = { $name } leaves the class, and the gradebook. They keep their account and their answers.

roster-import = Import a roster
roster-help = A CSV file with a row for each student: a name, and if you like a student number and an email address. Each student gets a personal link. Importing again updates those who are there and adds the rest.
roster-choose = Choose a file
roster-guessed = The file does not say its encoding. If the names look wrong, choose another.
roster-read = What was read
roster-namesakes = These names are in the class already, with another number or address, or with none. Tick those who are the same student. The others are added as new students.
roster-corrects = { $name }: change { $before } to { $after }
roster-same-student = { $name }: give { $after } to the account { $username }, which joined under this name
roster-more = And { $count } more.
roster-add = Add { $count } { $count ->
        [one] student
       *[other] students
    }
roster-enrolled = Added: { $added }. In the class already: { $known }.
roster-link = Personal link
roster-link-help = It works once, and puts whoever opens it in this student’s place.
roster-links = Personal links (CSV)

## Assignments

assignments = Assignments
assignments-none = Nothing is assigned yet. Choose a lesson from the built-in course, or one of your own.
assignment-new = Assign a lesson
assignment-assign = Assign
assignment-lesson = Lesson
assignment-public-help = Anyone can read and try the built-in lessons at any time. For a test, publish a lesson of your own.
assignment-change = Change
assignment-remove-warning = “{ $title }” leaves the class and its gradebook. If you assign it again, students have their marks, used attempts and extensions back.
assignment-unopened = Not open yet
assignment-open = Open
assignment-over = Past its due date

terms-opens = Opens
terms-due = Due
terms-limit = Attempts at each exercise
terms-limit-help = Leave it empty for no limit. The best attempt counts, and one that cannot be graded is free.
terms-dates-help = Both are optional, and in your time zone ({ $zone }). Students see them in theirs.
terms-at-once = At once
terms-no-due-date = No due date
terms-no-limit = No limit

extension = Give an extension
extension-grant = Give it
extension-earlier = They already have an extension, shown below. What you give here replaces it.
extension-due = Their due date
extension-due-help = The class’s is { $usual }. Give theirs in your time zone ({ $zone }). It also covers late answers that are already in.
extension-attempts = Extra attempts at each exercise
extension-extra = { $count } extra { $count ->
        [one] attempt
       *[other] attempts
    }
extension-end = Take back
extension-end-warning = The class’s own terms will apply to { $name } again, which may lower their marks.

regrade = Regrade
regrade-working = Grading again
regrade-nothing = There are no new grades to record.
regrade-summary = The latest version has graded { $submissions } older { $submissions ->
        [one] answer
       *[other] answers
    } again. { $changes ->
        [0] No mark would change.
        [one] One mark would change.
       *[other] { $changes } marks would change.
    } Nothing is recorded until you accept.
regrade-kept = { $count ->
        [one] One answer does not fit the latest version, and keeps its grade.
       *[other] { $count } answers do not fit the latest version, and keep their grades.
    }
regrade-ungraded = { $count ->
        [one] One answer could not be graded before, and does not pass now. It still costs no attempt.
       *[other] { $count } answers could not be graded before, and do not pass now. They still cost no attempt.
    }
regrade-undecided = { $count ->
        [one] One answer cannot be graded reliably now, and keeps its grade.
       *[other] { $count } answers cannot be graded reliably now, and keep their grades.
    }
regrade-before = Now
regrade-after = Would be
regrade-accept = Accept the new grades
regrade-done = The new grades are recorded.

## Homework

homework-none = Nothing is assigned yet.
homework-unopened = A lesson to come
homework-opens = Opens { $time }
homework-due = Due { $time }
homework-extended = Due { $time } for you
homework-was-due = Was due { $time }
homework-practice = Answers now are only practice
homework-attempts = { $count } { $count ->
        [one] attempt
       *[other] attempts
    } at each exercise
homework-attempts-left = { $left } of { $all } { $all ->
        [one] attempt
       *[other] attempts
    } left
homework-score = Your mark: { $score }
homework-mark = { $solved } of { $all } solved, mark { $score }%
mark-percent = { $score }%

## The gradebook

gradebook = Gradebook
gradebook-marks = Marks
gradebook-empty = The gradebook needs students and an assignment.
gradebook-export = Export CSV
gradebook-refresh = Refresh
gradebook-retired = { $title } (removed)
gradebook-withdrawn = Withdrawn: not in the total
gradebook-unopened = Not open yet: not in the total
gradebook-mean = Lesson’s mean
gradebook-uncounted = tried, no mark
gradebook-late = { $score ->
        [0] tried late
       *[other] late { $score }
    }
gradebook-passed = Passed (out of { $all })
gradebook-help = Marks are out of 100, and a missing one is 0. The total is the mean of the assignments, each being the mean of its exercises. Choose a mark to see the work, or an exercise to see how the class fails it.

failures = Commonest ways of failing
failures-summary = { $tried } tried it, and { $passed } passed.
failures-uncounted = { $count ->
        [one] One of the rest passed only with an answer that does not count, such as a late one.
       *[other] { $count } of the rest passed only with answers that do not count, such as late ones.
    }
failures-help = Each student counts once for each way, even if they passed later or were only practising.
failures-example = See one

work = A student’s work
work-history = Submissions
work-none = This student has submitted nothing here.
work-early = before it opened
work-late = late
work-over-limit = over the limit
work-ungraded = not graded
work-waiting = in the queue
work-chosen = Chosen
work-try = You can try changes here. They are not saved.
work-as-submitted = As submitted

## The log of reset links

resets = Password reset links
resets-used = Used
resets-unused = Not used
resets-no-issuer = The command line, or a deleted account
resets-locked = Needs a reset link
resets-promotion = Their password was reset through an instructor’s link, so it stops working if you give them a higher role. Give them a reset link of your own afterwards.

## Forms and lists

form-save = Save
form-add = Add
form-remove = Remove
form-delete = Delete
form-choose = Choose…
form-copy = Copy
form-copied = Copied
table-actions = Actions
sieve-search = Search by name
sieve-previous = Previous page
sieve-next = Next page
sieve-range = { $first }–{ $last } of { $all }
errand-progress = { $total ->
        [0] { $label }…
       *[other] { $label }: { $done } of { $total }
    }

## Getting in

account = Account
account-sign-in = Sign in
account-sign-in-or-up = Sign in, or create an account
account-sign-out = Sign out
account-unsent-warning = { $count ->
        [one] One draft exists only in this browser. Signing out erases it,
       *[other] { $count } drafts exist only in this browser. Signing out erases them,
    } so that the next person here finds none of your work. First submit the answers, and save the playground's programs, that you want to keep.
account-keep-drafts = This is my own computer: keep my drafts here until I sign in again
account-session-ended = You have been signed out. Your drafts are still in this browser: sign in to go on with them.
account-sign-in-again = Sign in again
account-have-one = I have an account
account-am-new = I am new
account-create = Create my account
account-name = Name
account-name-help = As others should see it.
account-username = Username
account-username-help = To sign in with. Students: use your student number or school email address.
account-password = Password
account-new-password = New password
account-present-password = Present password
account-password-help = At least { $least } characters. A few unrelated words are good.
account-forgotten = Forgotten it? Your instructor or an administrator can give you a link that sets a new one.
account-keeps-work = The exercises and drafts in this browser will stay yours.
account-whose-work = This browser holds work that was done without signing in. Whose is it?
account-keep-guest-work = It is mine: keep it in my account
account-drop-guest-work = It is not mine: its submissions and progress will be lost for good
account-set-password = Set the password

role-student = Student
role-instructor = Instructor
role-administrator = Administrator

welcome = Welcome to Cobegin
welcome-administrator = This link makes you the administrator of this server. You can then teach, and invite other instructors.
welcome-instructor = You are invited to teach here: to run classes, and to write lessons for them.
welcome-signed-in = You are signed in as { $username } ({ $role }). To use the link for another account, sign out first.
welcome-accept = Use it for this account
welcome-reset = Choose a new password for { $username }.

## One's own account

account-rename = Change name
account-change-password = Change password
account-password-changed = Your password is changed, and you are signed out everywhere else.
account-data = Your data
account-data-help = The server keeps your answers with their grades and, if you have an account, your name and your classes.
account-download = Download my data
account-delete = Delete my data
account-delete-warning = This deletes your account, if you have one, and every answer and mark. It cannot be undone.

token = API token
tokens = API tokens
tokens-help = A token lets `cobegin lessons publish` work on your lessons. It cannot reach your classes or your account.
token-new = New token
token-make = Make the token
token-name = Name
token-name-help = What it is for, such as “laptop”.
token-made = Made
token-once = Copy it now. It is not shown again.
token-revoke = Revoke
token-revoke-warning = Whatever uses “{ $name }” will stop working.

## Administration

people = People
people-role = Role
people-change-role = Change role
people-role-help = They are signed out, and have the new role when they sign in again.
people-invite = Invite an instructor
people-invite-help = Whoever opens the link becomes an instructor. Make one link for each person.
invitations = Unused invitations
invitation-issuer = By
invitation-revoke = Revoke
invitation-revoke-warning = The link will stop working.
people-reset = Reset password
people-reset-help = Whoever opens the link can set the password of { $name }. Make sure who is asking for it.
people-delete-warning = This deletes the account of { $name }, with every answer and mark. It cannot be undone.
link-make = Make the link
link-one-time = One-time link
link-one-time-help = It works once, within 7 days, and is not shown again.

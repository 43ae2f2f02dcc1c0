## Forms and lists

form-save = Сохранить
form-add = Добавить
form-remove = Убрать
form-delete = Удалить
form-choose = Выберите…
form-copy = Копировать
form-copied = Скопировано
table-actions = Действия
sieve-search = Поиск по имени
sieve-previous = Предыдущая страница
sieve-next = Следующая страница
sieve-range = { $first }–{ $last } из { $all }
errand-progress = { $total ->
        [0] { $label }…
       *[other] { $label }: { $done } из { $total }
    }

## Getting in

account = Учётная запись
account-sign-in = Войти
account-sign-in-or-up = Вход или новая учётная запись
account-sign-out = Выйти
account-unsent-warning = Черновиков, которые есть только в этом браузере: { $count }. При выходе они стираются, чтобы их не увидел следующий пользователь. Сначала отправьте нужные ответы и сохраните нужные программы в файлы.
account-keep-drafts = Это мой компьютер: оставить черновики здесь до следующего входа
account-session-ended = Ваш сеанс завершён. Черновики остались в этом браузере: войдите, чтобы продолжить.
account-sign-in-again = Войти снова
account-have-one = У меня есть учётная запись
account-am-new = Я здесь впервые
account-create = Создать учётную запись
account-name = Имя
account-name-help = Так вас будут видеть другие.
account-username = Логин
account-username-help = Нужен для входа. Студентам: укажите номер студенческого билета или учебный адрес почты.
account-password = Пароль
account-new-password = Новый пароль
account-present-password = Текущий пароль
account-password-help = Не меньше { $least } { $least ->
        [one] символа
        [few] символов
       *[many] символов
    }. Хорошо подойдут несколько не связанных между собой слов.
account-forgotten = Забыли пароль? Преподаватель или администратор может дать вам ссылку, по которой задаётся новый.
account-keeps-work = Упражнения и черновики в этом браузере останутся за вами.
account-whose-work = В этом браузере есть работа, сделанная без входа. Чья она?
account-keep-guest-work = Моя: сохранить её в моей учётной записи
account-drop-guest-work = Не моя: отправленные ответы и прогресс будут потеряны навсегда
account-set-password = Задать пароль

role-student = Студент
role-instructor = Преподаватель
role-administrator = Администратор

welcome = Добро пожаловать в Cobegin
welcome-administrator = По этой ссылке вы станете администратором сервера. После этого вы сможете преподавать и приглашать других преподавателей.
welcome-instructor = Вас приглашают здесь преподавать: вести группы и писать для них уроки.
welcome-signed-in = Вы вошли как { $username } ({ $role }). Чтобы использовать ссылку для другой учётной записи, сначала выйдите.
welcome-accept = Использовать для этой учётной записи
welcome-reset = Выберите новый пароль для { $username }.

## One's own account

account-rename = Изменить имя
account-change-password = Изменить пароль
account-password-changed = Пароль изменён, все остальные ваши сеансы завершены.
account-data = Ваши данные
account-data-help = Сервер хранит ваши ответы с оценками, а если у вас есть учётная запись, то ещё имя и группы.
account-download = Скачать мои данные
account-delete = Удалить мои данные
account-delete-warning = Будут удалены ваша учётная запись, если она есть, и все ответы и оценки. Отменить это нельзя.

token = Токен API
tokens = Токены API
tokens-help = Токен позволяет команде `cobegin lessons publish` работать с вашими уроками. Доступа к вашим группам и учётной записи он не даёт.
token-new = Новый токен
token-make = Создать токен
token-name = Название
token-name-help = Для чего он нужен, например «ноутбук».
token-made = Создан
token-once = Скопируйте его сейчас. Больше он показан не будет.
token-revoke = Отозвать
token-revoke-warning = Всё, что использует токен «{ $name }», перестанет работать.

## Administration

people = Пользователи
people-role = Роль
people-change-role = Изменить роль
people-role-help = Сеансы пользователя завершатся, а новую роль он получит при следующем входе.
people-invite = Пригласить преподавателя
people-invite-help = Тот, кто откроет ссылку, станет преподавателем. Создавайте отдельную ссылку для каждого.
invitations = Неиспользованные приглашения
invitation-issuer = Кем
invitation-revoke = Отозвать
invitation-revoke-warning = Ссылка перестанет работать.
people-reset = Сбросить пароль
people-reset-help = Тот, кто откроет ссылку, сможет задать пароль пользователя { $name }. Убедитесь, что знаете, кто её просит.
people-delete-warning = Учётная запись пользователя { $name } будет удалена со всеми ответами и оценками. Отменить это нельзя.
link-make = Создать ссылку
link-one-time = Одноразовая ссылка
link-one-time-help = Она сработает один раз в течение 7 дней и больше показана не будет.

classes = Группы
classes-none-taught = У вас пока нет групп. Создайте группу и отправьте студентам её ссылку.
classes-none-joined = Вы пока не состоите ни в одной группе. Откройте ссылку от преподавателя или вступите по коду.
class-new = Новая группа
class-create = Создать группу
class-name = Название группы
class-taught-by = Преподаватели: { $names }
class-leave = Покинуть
class-leave-warning = Преподаватели группы «{ $class }» больше не будут видеть ваши работы и оценки. Чтобы вернуться, понадобится код группы.
class-settings = Настройки
class-rename = Переименовать группу
class-delete = Удалить группу
class-delete-warning = Группа «{ $class }» будет удалена вместе со списком, заданиями и журналом. Сначала экспортируйте оценки. Учётные записи и ответы студентов сохранятся.
class-instructors = Преподаватели
class-add-instructor = Добавить преподавателя
class-instructor-help = Ему нужна учётная запись преподавателя. В этой группе он сможет делать всё то же, что и вы.

## Joining

join = Вступить
join-class = Вступить в группу
join-as = Вступить как { $username }
join-code = Код группы
join-code-help = Десять букв и цифр, которые даёт преподаватель.
join-link = Ссылка для студентов
join-needs-account = Чтобы вступить, нужны два шага: создайте учётную запись или войдите, а затем подтвердите вступление.
join-seat = Получатель этой ссылки — { $name }.
join-consent = Преподаватели будут видеть ваше имя и ваши ответы в заданных ими уроках и смогут сбросить ваш пароль.
join-closed = У группы нет кода, поэтому вступить можно только по личным ссылкам из её списка.
join-new-code = Создать новый код
join-new-code-help = Прежний код и его ссылка перестанут работать. Те, кто уже вступил, останутся.
join-close = Закрыть набор
join-close-help = Код и его ссылка перестанут работать. Личные ссылки из списка группы продолжат действовать.

students = Студенты
students-count = { $count } { $count ->
        [one] студент
        [few] студента
       *[many] студентов
    }
students-none = Пока никто не вступил. Поделитесь ссылкой или кодом либо импортируйте список группы.
students-not-joined = Ещё не в группе
students-search = Имя или номер
students-stray = Нет в списке
students-strays = { $count ->
        [one] { $count } студента нет в списке группы.
        [few] { $count } студентов нет в списке группы.
       *[many] { $count } студентов нет в списке группы.
    } Такие студенты показаны первыми. Отправьте каждому его личную ссылку: открыв её из своей учётной записи, он перейдёт на своё место вместе с оценками.
students-remove-warning = { $name } больше не будет числиться в группе и в журнале. Учётная запись и ответы сохранятся.

roster-import = Импортировать список
roster-help = Файл CSV, по строке на студента: имя и, если хотите, номер студента и адрес почты. Каждый студент получит личную ссылку. Повторный импорт обновляет тех, кто уже есть, и добавляет остальных.
roster-choose = Выберите файл
roster-guessed = В файле не указана кодировка. Если имена выглядят неправильно, выберите другую.
roster-read = Что прочитано
roster-more = И ещё { $count }.
roster-add = Добавить { $count } { $count ->
        [one] студента
        [few] студентов
       *[many] студентов
    }
roster-enrolled = Добавлено: { $added }. Уже были в группе: { $known }.
roster-link = Личная ссылка
roster-link-help = Она срабатывает один раз: кто её откроет, займёт место этого студента.
roster-links = Личные ссылки (CSV)

## Assignments

assignments = Задания
assignments-none = Пока ничего не задано. Выберите урок из встроенного курса или один из своих.
assignment-new = Задать урок
assignment-assign = Задать
assignment-lesson = Урок
assignment-public-help = Встроенные уроки любой может читать и решать когда угодно. Для контрольной опубликуйте собственный урок.
assignment-change = Изменить
assignment-remove-warning = Урок «{ $title }» будет убран из группы и её журнала вместе со всеми продлениями. Ответы студентов сохранятся и снова будут учтены, если вы зададите его опять.
assignment-unopened = Ещё не открыто
assignment-open = Открыто
assignment-over = Срок сдачи прошёл

terms-opens = Открывается
terms-due = Срок сдачи
terms-limit = Попыток на упражнение
terms-limit-help = Оставьте поле пустым, чтобы не ограничивать. Засчитывается лучшая попытка, а та, которую не удалось оценить, не тратится.
terms-dates-help = Обе даты необязательны и указываются в вашем часовом поясе ({ $zone }). Студенты увидят их в своём.
terms-at-once = Сразу
terms-no-due-date = Без срока
terms-no-limit = Без ограничений

extension = Продлить срок
extension-grant = Продлить
extension-earlier = У этого студента уже есть продление, оно показано ниже. Новое заменит его.
extension-due = Личный срок сдачи
extension-due-help = Срок для группы: { $usual }. Укажите новый в вашем часовом поясе ({ $zone }). Он распространяется и на ответы, уже сданные с опозданием.
extension-attempts = Дополнительных попыток на упражнение
extension-extra = { $count } { $count ->
        [one] дополнительная попытка
        [few] дополнительные попытки
       *[many] дополнительных попыток
    }
extension-end = Отменить продление
extension-end-warning = { $name } вернётся к общим условиям группы, и оценки могут снизиться.

regrade = Перепроверить
regrade-working = Перепроверка
regrade-nothing = По последней версии перепроверять нечего.
regrade-summary = По последней версии { $submissions ->
        [one] перепроверен { $submissions } прежний ответ
        [few] перепроверены { $submissions } прежних ответа
       *[many] перепроверено { $submissions } прежних ответов
    }. { $changes ->
        [0] Ни одна оценка не изменится.
        [one] Изменится { $changes } оценка.
        [few] Изменятся { $changes } оценки.
       *[many] Изменится { $changes } оценок.
    } Пока вы не подтвердите, ничего не будет записано.
regrade-kept = { $count ->
        [one] { $count } ответ не подходит к последней версии и сохраняет свою оценку.
        [few] { $count } ответа не подходят к последней версии и сохраняют свои оценки.
       *[many] { $count } ответов не подходят к последней версии и сохраняют свои оценки.
    }
regrade-before = Сейчас
regrade-after = Станет
regrade-accept = Принять новые оценки
regrade-done = Новые оценки записаны.

## Homework

homework-none = Пока ничего не задано.
homework-unopened = Предстоящий урок
homework-opens = Откроется { $time }
homework-due = Срок сдачи: { $time }
homework-extended = Ваш срок сдачи: { $time }
homework-was-due = Срок истёк { $time }
homework-practice = Теперь ответы — только для тренировки
homework-attempts = { $count } { $count ->
        [one] попытка
        [few] попытки
       *[many] попыток
    } на каждое упражнение
homework-attempts-left = Осталось попыток: { $left } из { $all }
homework-score = Ваша оценка: { $score }
homework-mark = Решено { $solved } из { $all }, оценка { $score }%
mark-percent = { $score }%

## The gradebook

gradebook = Журнал
gradebook-marks = Оценки
gradebook-empty = Для журнала нужны студенты и хотя бы одно задание.
gradebook-export = Экспорт в CSV
gradebook-refresh = Обновить
gradebook-retired = { $title } (удалено)
gradebook-late = { $score ->
        [0] попытка после срока
       *[other] после срока { $score }
    }
gradebook-passed = Сдали (из { $all })
gradebook-help = Оценки ставятся по 100-балльной шкале, итог — их среднее. Выберите оценку, чтобы увидеть работу, или упражнение, чтобы увидеть, как в нём ошибается группа.

failures = Самые частые ошибки
failures-summary = Пробовали: { $tried }. В итоге сдали: { $passed }.
failures-example = Открыть пример

work = Работа студента
work-history = Отправленные решения
work-none = Этот студент ничего сюда не отправлял.
work-early = до открытия
work-late = после срока
work-over-limit = сверх числа попыток
work-ungraded = не оценено
work-waiting = в очереди
work-chosen = Выбрано
work-try = Здесь можно пробовать правки. Они не сохраняются.
work-as-submitted = Как было отправлено

## The server

server-loading = Загрузка…
server-trouble = Не удаётся показать эту страницу
server-unreachable = Нет связи с сервером.
server-too-large = Это больше, чем сервер принимает за один раз.
server-refused = Сервер отклонил запрос (HTTP { $status }).
server-retry = Повторить

## The course

course = Курс
course-title = Курс конкурентного программирования
course-introduction = Сломайте программу, узнайте идею, которая её исправляет, а затем напишите свою — верную при любом чередовании.
course-kept-here = Учётная запись не нужна: ваши результаты хранятся в этом браузере.
course-cookie = Учётная запись не нужна: ваши успехи сохраняются для этого браузера с помощью cookie. С учётной записью они доступны и на других компьютерах.
course-progress = Ваши успехи
course-solved = Решено { $solved } из { $all }
course-next = Далее
course-start = Начать
course-continue = Продолжить
course-finished = Вы решили все упражнения.
course-all-lessons = Все уроки

## A lesson

lesson-number = Урок { $number }
lesson-numbered = { $number }. { $title }
lesson-next = Далее: { $title }
lesson-example = Попробуйте: запустите, измените
lesson-example-reset = Отменить мои правки
lesson-example-not-stored = Этот браузер не сохраняет ваши правки.

## Every exercise

exercise = Упражнение
exercise-write = Напишите
exercise-break = Сломайте
exercise-predict = Предскажите
exercise-quiz = Вопрос
exercise-place = { $kind } · { $number } из { $all }
exercise-input = Ввод программы
exercise-solved = Решено
exercise-tried = { $score ->
        [0] Не решено
       *[other] { $score }%
    } · { $attempts } { $attempts ->
        [one] попытка
        [few] попытки
       *[many] попыток
    }
exercise-submit = Отправить
exercise-graded-here = Ваш ответ оценивается в этом браузере и никому не отправляется.
exported-not-stored = Этот браузер не сохраняет ваш ответ и прогресс, и при перезагрузке они пропадут.
exercise-go-on = Продолжить
exercise-sending = Отправка…
exercise-queued = { $ahead ->
        [0] Сохранено. Идёт проверка…
       *[other] Сохранено. Перед вами в очереди: { $ahead }…
    }
exercise-retrying = { $reason } Ваш ответ хранится здесь, и страница продолжает попытки его отправить.
answer-not-stored = Этот браузер не сохраняет черновик, и при перезагрузке он пропадёт. Отправьте или скопируйте его, прежде чем уйти.
answer-lesson-changed = Урок обновился после того, как вы написали этот черновик. Проверьте, что он всё ещё подходит к заданию.
answer-left-by-guest = В этом браузере есть ответ, набранный без входа в учётную запись.
answer-take = Он мой: использовать
answer-other-draft = В этом браузере есть ещё один ваш неотправленный черновик.
answer-submitted-elsewhere = Вы отправили другой ответ: { $time }.
answer-show = Показать
answer-discard = Удалить
answer-discard-question = Удалить тот черновик навсегда?
exercise-signed-out = Ответ не отправлен, потому что ваш сеанс завершён. Он хранится здесь.
exercise-sign-in-and-send = Войти и отправить
exercise-never-sent = Сервер так и не подтвердил ответ, отправленный { $time }. Отправьте его ещё раз: он будет засчитан только однажды.
outcome-of-earlier-version = Этот ответ оценён для прежней версии урока. Оценка есть в списке «Прежние ответы».
earlier-answers = Прежние ответы
earlier-answers-help = Открыв ответ, вы ничего не потеряете: заменённый черновик появится в этом списке.
earlier-answers-draft = Не отправлен
earlier-answers-guests-draft = Набран без входа
earlier-answers-waiting = Оценивается
earlier-answers-passed = Зачтено
earlier-answers-ungraded = Без оценки
earlier-answers-obsolete = Для прежней версии
earlier-answers-open = Открыть
earlier-answers-more = Показать более ранние
earlier-answers-end = Более ранних нет.
earlier-answers-run = Прогон, число инструкций: { $steps }
outcome-passed = Зачтено.
outcome-not-yet = Пока не зачтено.
outcome-worth = { $score ->
        [0] Баллов пока нет.
       *[other] Этот ответ приносит { $score }% баллов.
    }
outcome-ungraded = Не оценено, поэтому не в счёт.
outcome-problem = Строка { $line }: { $problem }
hint-number = Подсказка { $number }
hint-show = Показать подсказку { $number } из { $all }

## Write

goals = Цели
goals-earlier = Что было не так до вашей последней правки
goals-hidden = «Проверить» проверяет программу в показанном виде. При отправке { $count ->
        [one] проверяется ещё { $count } скрытый вариант
        [few] проверяются ещё { $count } скрытых варианта
       *[many] проверяется ещё { $count } скрытых вариантов
    }, например с другим размером или вводом.
goals-hidden-absent = Эта копия курса проверяет программу только в показанном виде. Сервер проверил бы и скрытые варианты, которые ваш ответ может не пройти.
goal-met = Достигнута:
goal-unmet = Не достигнута:
goal-unknown = Не определено:
goal-assertions = Все утверждения выполняются.
goal-mutual-exclusion = Никто не входит в критическую секцию, когда вход должен быть закрыт.
goal-no-runtime-error = Нет ошибок выполнения.
goal-no-deadlock = Нет взаимоблокировки.
goal-progress = Если кто-то пытается войти, то кто-то входит.
goal-terminates = Программа всегда завершается.
goal-no-starvation = Никто не ждёт вечно.
goal-possible = Всё, что отмечено как возможное, может произойти.
goal-hidden-instance = В скрытом варианте ({ $instance }):
goal-same-run = То же выполнение, что и выше.
goal-replay = Воспроизвести
goal-open = Открыть в песочнице
goal-story = Что происходит: { $count } { $count ->
        [one] шаг
        [few] шага
       *[many] шагов
    }
goal-story-line = (строка { $line }) { $told }
goal-story-omitted = В середине { $count ->
        [one] пропущен { $count } шаг
        [few] пропущены { $count } шага
       *[many] пропущено { $count } шагов
    }.
goal-story-repeats = Отмеченные шаги повторяются бесконечно.
rules-plain = Можно использовать только последовательный код.
rules-allow = Можно использовать последовательный код, а также { $words }.
rules-forbid = Запрещено: { $words }.
rules-semaphores = семафоры
rules-binary-semaphores = двоичные семафоры
rules-tagged-semaphores = семафоры с метками
rules-monitors = мониторы
rules-regions = критические области
rules-resources = ресурсы
rules-rendezvous = рандеву
rules-channels = каналы
rules-mailboxes = почтовые ящики
rules-interrupts = запрет прерываний
rules-shared = Из неизменяемого текста можно использовать { $names }.
rules-readable = Можно читать { $names }.
write-syntax = Синтаксис
write-syntax-hint = Решайте в любом синтаксисе. У каждого свой черновик.
write-semaphores-in-c = В C семафор объявляют как `semaphore s = 1;`, а используют через `wait(s);` и `signal(s);`.
write-editable = Редактируйте выделенные строки
write-editable-hint = Перейти к следующей части, которую можно менять
write-reset = Начать заново
write-reset-question = Вернуть заготовку вместо вашего текста?
write-showing = Вариант: { $instance }
write-show-visible = Вернуться к исходному
write-check = Проверить
write-check-hint = Проверить цели прямо в браузере. Ничего не отправляется.
write-stop = Остановить
write-checking = Проверка: { $states } { $states ->
        [one] состояние
        [few] состояния
       *[many] состояний
    }…
write-checked = Проверено, но не отправлено.
write-check-crashed = Браузер не смог закончить проверку. Отправить решение всё равно можно.
write-visible-met = В показанном варианте программа достигает всех целей. Отправьте её, чтобы получить оценку.

## Break

break-goal = Цель
break-how = Планировщик — вы: щёлкните по процессу, чтобы он сделал шаг. «Назад» отменяет один шаг. Чтобы разбить оператор на части, шагайте по командам.
break-reach-first = Отправить можно, когда выполнение достигнет цели.
break-finish-first = Отправить можно, когда программа завершится: доведите до конца все процессы, включая main.
break-reached = Получилось. Отправьте это выполнение.
break-missed = Выполнение закончилось, а цель не достигнута. Вернитесь назад или начните сначала и попробуйте другой порядок.

## Predict

predict-outputs = Все возможные варианты вывода
predict-outputs-help = По одному в строке. Если в выводе несколько строк, соедините их пробелами.
predict-can-deadlock = Выполнение может кончиться взаимоблокировкой (все незавершённые процессы ждут вечно)
predict-can-fail = Выполнение может остановиться с ошибкой
predict-possible = возможно
predict-impossible = невозможно

## Quiz

quiz-choose-one = Выберите один ответ
quiz-choose-several = Выберите все верные ответы
quiz-choice-right = Этот вариант выбран верно
quiz-choice-wrong = Этот вариант выбирать не следовало

## Translations

translation-outdated = Этот перевод устарел: оригинал с тех пор изменился.
translation-missing = Этот текст не переведён на ваш язык, поэтому показан в оригинале.

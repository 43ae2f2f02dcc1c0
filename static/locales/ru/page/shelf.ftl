shelf = Мои уроки
shelf-own = Ваши уроки
shelf-others = Уроки других преподавателей
shelf-built-in = Встроенный курс
shelf-none = У вас пока нет уроков. Начните с пустого или скопируйте один из тех, что ниже.
shelf-new = Новый урок
shelf-start = Начать писать
shelf-title = Название
shelf-copy = Сделать копию
shelf-copy-help = Вы получите черновик урока «{ $title }» вместе с решениями и сможете менять его как угодно.
shelf-export = Экспорт
shelf-import = Импорт
shelf-import-zip = Импортировать zip
shelf-zip = Zip-архив
shelf-zip-help = Папка одного урока с его lesson.toml.
shelf-version = Версия { $number }
shelf-draft = Черновик
shelf-changed = Есть неопубликованные правки
shelf-withdrawn = Отозван
shelf-unsaved = В этом браузере есть несохранённые правки

## The editor

draft-saved = Черновик сохранён
draft-unsaved = Сохранение…
draft-kept = { $reason } Ваши правки хранятся в этом браузере и будут сохранены при первой возможности.
draft-stranded = В этом браузере есть несохранённые правки урока. Они будут отправлены, если вы снова сможете его открыть. Пока можно скопировать их текст.
draft-waiting = Ожидают отправки: { $changes }.
draft-view = Посмотреть как студент
draft-as-student = Это черновик в том виде, в каком его увидят студенты.
draft-back = Назад в редактор
draft-publish = Опубликовать
draft-saving-first = Сохранение черновика…
draft-verifying = Проверка упражнений
draft-is-published = Опубликовано как версия { $number }.
draft-is-refused = Не опубликовано. Исправьте эти ошибки и опубликуйте снова.
draft-first-version = Студенты увидят урок, когда вы зададите его группе.
draft-later-version = Теперь студенты видят эту версию. Их оценки не изменятся, пока вы не перепроверите задание.
draft-notes = На что стоит взглянуть
draft-to-classes = Перейти к группам
draft-not-saved = Есть несохранённые правки
draft-not-kept = { $reason } Браузер не может хранить эти правки, поэтому не закрывайте вкладку, пока они не сохранятся.
draft-refused = Не сохранено: { $change }. { $reason }
draft-refused-not-kept = Браузер тоже не может хранить эту правку: если закрыть вкладку, она пропадёт.
draft-try-again = Повторить
draft-discard = Отменить эту правку
draft-dismiss = Скрыть
draft-replaced = Пользователь { $name } заменил часть вашей работы, импортировав архив или восстановив прежний черновик. Её можно найти в разделе «История».
draft-left-out = Эти правки не удалось сохранить, поэтому они не будут опубликованы:
draft-publish-without = Опубликовать без них
draft-new-exercise = Оно новое: дать новый идентификатор
draft-same-exercise = Оно прежнее: сохранить оценки

clash-title = Две правки одного и того же
clash-help = Ваша правка ещё не сохранена: { $change }. Она заменит то, что тем временем сохранил соавтор или вы сами в другой вкладке.
clash-theirs = Сохранено пользователем { $name }
clash-saved = Сохранено тем временем
clash-mine = Ваш текст
clash-deleted = Удалено.
clash-take-theirs = Взять чужой
clash-keep-mine = Оставить мой
clash-choose-text = Выберите, какой текст оставить, сначала скопировав нужное из другого.
clash-choose = Если оставить вашу, чужая останется в разделе «История».

outline = Содержание урока
outline-text = Текст урока
outline-exercises = Упражнения
outline-files = Другие файлы
outline-lesson = Урок
outline-statement = Условие
outline-program = Программа
outline-reference = Эталонное решение
outline-right = Верное: { $name }
outline-wrong = Неверное: { $name }
outline-settings = Настройки
outline-add-exercise = Добавить упражнение
outline-add-solution = Добавить решение
outline-add-file = Добавить файл
outline-solution-help = Одно-два слова. Вначале это будет копия эталонного решения.
outline-a-wrong-one = Ожидаемая ошибка, которая не должна проходить
outline-a-right-one = Ещё один верный ответ, который должен проходить
outline-path = Путь
outline-path-help = Для перевода, например lesson.ru.md или my-exercise/task.zh.md.

kind-write-help = Дописать части программы.
kind-break-help = Подобрать расписание, которое ломает программу.
kind-predict-help = Назвать все возможные результаты.
kind-quiz-help = Выбрать из вариантов ответа.

file-choose = Выберите в списке, что редактировать.
file-picture = Это не текстовый файл, поэтому редактировать его здесь нельзя.
file-add-picture = Добавить рисунок
file-picture-description = Опишите, что на нём изображено
file-remove-warning = Файл { $file } будет удалён из черновика.
file-preview = Предпросмотр
file-exercise-here = Здесь будет упражнение { $id }.
file-fails = Должно нарушать
file-lesson-help = Markdown, который начинается с `# Title` и краткого содержания. `{"{{"}exercise ID{"}}"}` на отдельной строке вставляет упражнение. Блок кода с пометкой `pascal run ok` (или `deadlock` и так далее) можно запускать и проверять.
file-task-help = Markdown, который начинается с `# Title`. Дальше могут идти разделы `## Hint`, `## Afterwards`, `## Goal: NAME`, а в вопросе — `## Right: choice` и `## Wrong: choice`.
file-program-help = Студенты редактируют только то, что стоит между строками `//<< name` и `//>>`. Остальное задаёт, что считать верным, с помощью `assert`, `critical`, `terminates` и тому подобного. Писать можно на Паскале или на C.
file-looks-like-c = Похоже, это C.
file-make-c = Сделать упражнением на C
file-manifest-behind = Ваши правки упражнений или их настроек ещё не попали в этот файл. Его можно будет редактировать, как только они сохранятся.
file-misfit = Это решение не подходит к программе, в которой студенты редактируют { $parts }.
file-start-again = Начать заново с программы
file-start-again-warning = Текст файла { $file } будет заменён частями программы в том виде, в каком их впервые видят студенты.
file-replace = Заменить текст

settings-title = { $kind }: { $id }
settings-write-help = Студенты редактируют только то, что стоит в программе между `//<< name` и `//>>`. Остальной текст задаёт, что считать верным, с помощью `assert`, `critical`, `terminates` и тому подобного.
settings-allow = Механизмы, разрешённые студентам
settings-allow-help = Например, semaphores, binary-semaphores, monitors, regions, channels, mailboxes или test_and_set.
settings-forbid = Запрещённые им слова
settings-forbid-help = Например, while, repeat, goto: запрет этих трёх исключает активное ожидание.
settings-shared = Ваши переменные и подпрограммы, которые им можно менять и вызывать
settings-shared-help = Имена из неизменяемого текста, через запятую.
settings-readable = Ваши переменные, которые им можно только читать
settings-readable-help = Все остальные имена неизменяемого текста им недоступны.
settings-hidden = Скрытые варианты
settings-hidden-help = Другие размеры и ввод для оценивания, например {"[{ constants = { N = 3 } }, { input = \"2 2\" }]"}.
settings-states = Бюджет состояний
settings-states-help = На каждый вариант; по умолчанию 2000000.
settings-waive = Принимать решения, в которых процесс может голодать
settings-c = Разрешить ответы на C, если программу можно перевести
settings-input = Ввод
settings-input-help = То, что читает программа, если она что-то читает.
settings-target-output = Добейтесь, чтобы программа завершилась с заданным выводом.
settings-output = Вывод
settings-output-help = Что должно быть напечатано к концу работы.
settings-earlier = Переместить выше
settings-later = Переместить ниже
settings-remove = Удалить упражнение
settings-remove-warning = Упражнение и его файлы будут удалены из черновика. В опубликованных версиях и в истории оно останется.
settings-refused = Не сохранено. { $reason }

sharing = Версии и авторы
sharing-versions = Опубликованные версии
sharing-no-versions = Пока ничего не опубликовано.
sharing-version = Версия
sharing-published = Опубликована
sharing-publisher = Кем
sharing-revert = Взять как черновик
sharing-revert-warning = Весь черновик будет заменён версией { $number }. Нынешний черновик останется в разделе «История».
sharing-replace = Заменить черновик
sharing-withdraw = Отозвать
sharing-withdraw-help = Студенты больше не смогут открыть урок. Их ответы сохранятся, а оценки останутся в журнале, но не войдут в итог. Урок можно будет вернуть.
sharing-restore = Вернуть урок
sharing-restore-help = Группы, которым он задан, снова его увидят.
sharing-delete = Удалить урок
sharing-delete-warning = { $authors ->
        [1] Черновик и его история будут удалены безвозвратно.
       *[other] Черновик и его история будут удалены безвозвратно, вместе с работой ваших соавторов.
    }
sharing-authors = Авторы
sharing-add-author = Добавить автора
sharing-author-help = Ему нужна учётная запись преподавателя. Он сможет редактировать, публиковать и задавать этот урок.
sharing-author-warning = { $name } больше не сможет редактировать урок.
sharing-files = Обычные файлы
sharing-files-help = Урок — это папка с обычными файлами, которую можно хранить в git. Импорт заменяет весь черновик, но сначала спрашивает, если это сотрёт более поздние правки.
sharing-export = Экспортировать черновик

## Changes that are not saved yet

change-write = текст файла { $file }
change-picture = рисунок { $file }
change-remove = удаление файла { $file }
change-configure = настройка «{ $key }» упражнения { $id }
change-add-exercise = новое упражнение «{ $title }»
change-remove-exercise = удаление упражнения { $id }
change-move-exercise = перемещение упражнения { $id }
change-replace-id = новый идентификатор для { $id }
change-restore = восстановление прежнего черновика

picture-too-large = Файл { $file } не добавлен: файлы урока могут занимать в сумме не больше { $limit } МиБ.
picture-unreadable = Файл { $file } не добавлен: браузер не смог его прочитать.
picture-lost = В браузере его больше нет. Добавьте его снова.
picture-taken = Это имя занято
picture-taken-help = Другой рисунок уже называется { $file }. Можно добавить новый под именем { $other } или заменить прежний везде, где он показан.
picture-keep-both = Оставить оба
picture-replace = Заменить

import-choose = Можно оставить эти файлы как есть, а остальные взять из архива, или заменить и их. В любом случае нынешний черновик останется в разделе «История».
import-keep = Оставить эти файлы
import-replace = Заменить всё

history = История
history-help = Черновик запоминается перед каждым импортом, восстановлением и удалением, перед тем как один автор изменит текст другого, и каждые десять минут, пока вы печатаете.
history-none = Черновик пока не менялся.
history-until = Черновик до
history-editor = Кем сохранён
history-sequel = Что было потом
history-editing = Правка: { $name }
history-removal = Удаление или замена: { $name }
history-import = Импорт: { $name }
history-restoration = Восстановление: { $name }
history-files = { $others ->
        [0] { $file }
       *[other] { $file } и ещё { $others }
    }
history-look = Посмотреть
history-title = Черновик до { $time }
history-same = Он совпадает с нынешним черновиком.
history-changed = Файлов, отличных от нынешнего черновика: { $count }
history-then = Тогда
history-now = Сейчас
history-no-file = Такого файла нет.
history-not-text = Это не текстовый файл.
history-restore = Восстановить весь черновик
history-restore-file = Восстановить этот файл

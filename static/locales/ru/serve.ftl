serve-listening = Cobegin работает по адресу { $url }
serve-cannot-listen = Не удаётся принимать соединения на { $address }: { $reason }. Выберите другой адрес.
serve-metrics = Метрики доступны по адресу { $url }
worker-ready = Cobegin проверяет решения.
serve-no-frontend = Этот исполняемый файл собран с COBEGIN_FRONTEND=skip, поэтому страниц в нём нет. Уберите эту переменную и соберите заново.

store-cannot-open = Не удаётся открыть базу данных { $place }: { $reason }
store-unsupported = --database принимает postgres://USER@HOST/NAME или sqlite:FILE.
store-too-new = База данных { $place } записана более новой версией Cobegin и оставлена без изменений.

backup-done = В { $file } { $rows ->
        [one] сохранена { $rows } строка
        [few] сохранены { $rows } строки
       *[many] сохранено { $rows } строк
    }.
backup-exists = Файл { $file } уже существует и оставлен без изменений. Выберите другое имя.
backup-failed = Копирование не удалось, ничего не изменено: { $reason }
backup-foreign = { $place } — не база данных Cobegin.
backup-too-old = База данных { $place } относится к более старой версии Cobegin. Сделайте резервную копию той версией.
restore-done = Из { $file } { $rows ->
        [one] восстановлена { $rows } строка
        [few] восстановлены { $rows } строки
       *[many] восстановлено { $rows } строк
    }.
restore-not-empty = База данных не пуста. Добавьте --replace, чтобы заменить всё её содержимое.

api-no-lesson = Такого урока нет.
api-no-exercise = Такого упражнения нет.
api-no-submission = У вас нет такого отправленного решения.
api-bad-request = Не удаётся разобрать запрос: { $reason }
api-too-large = Ответ слишком велик. Программа может занимать не больше { $limit } КиБ.
api-bad-key = Ключ должен быть не длиннее { $limit } { $limit ->
        [one] байта
        [few] байт
       *[many] байт
    } и без управляющих символов.
api-too-many-waiting = Несколько ваших ответов ещё проверяются. Дождитесь результатов и отправьте снова.
api-disk-full = Диск сервера заполнен или неисправен, поэтому сохранить не удалось. Сообщите преподавателю и попробуйте позже.
api-nul = Текст не может содержать символ U+0000.
api-unavailable = База данных сервера сейчас недоступна. Попробуйте чуть позже.
export-done = Песочница и { $lessons ->
        [one] { $lessons } урок
        [few] { $lessons } урока
       *[many] { $lessons } уроков
    } записаны в { $folder }. Скопируйте эту папку на веб-сервер.
export-not-empty = Папка { $folder } не пуста и не содержит прежнего экспорта. Выберите другую.
export-failed = Не удаётся записать { $path }: { $reason }

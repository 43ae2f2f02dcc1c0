views = Представления выполнения
drawer-shrink = Больше места для сцены
drawer-grow = Больше места для этой панели
problem-fix = Исправить
problem-fix-all = Исправить все
problem-punctuation = Среди знаков препинания есть полноширинные или типографские.
problem-count = { $errors ->
        [0] Ошибок нет
        [one] { $errors } ошибка
        [few] { $errors } ошибки
       *[many] { $errors } ошибок
    }

## Examples and drafts

examples = Примеры
gallery-search = Поиск по примерам
gallery-blank = Новая на Паскале
gallery-blank-c = Новая на C
gallery-none = Примеров с такими словами нет.
drafts = Ваши черновики
draft-unnamed = Без имени
draft-delete = Удалить черновик { $name }
draft-delete-question = Удалить черновик { $name } безвозвратно?
crash-recovered = В прошлый раз страница дала сбой, поэтому открыт пример. Ваша программа — в разделе «Примеры».
draft-not-stored = Этот браузер не сохраняет черновик. Сохраните программу в файл или удалите часть черновиков в разделе «Примеры».

## Files

file-open = Открыть
file-save = Сохранить
file-too-large = Файл { $name } больше { $limit } КиБ — предельного размера программы.
file-unreadable = Не удалось прочитать файл { $name }.
file-not-text = { $name } — не текстовый файл.
file-replaced = Текст заменён: { $names }. Прежняя программа осталась среди ваших черновиков в «Примерах».
# A list of encodings follows.
file-encoding = { $count ->
        [1] Файл { $names } не в Юникоде, поэтому его кодировка выбрана по догадке.
       *[other] Файлы { $names } не в Юникоде, поэтому их кодировка выбрана по догадке.
    } Если текст выглядит неправильно, выберите другую:
files = Файлы программы
file-add = Добавить { $name }
file-add-hint = Создать этот файл пустым. Чтобы взять его с компьютера, нажмите «Открыть».
file-remove = Убрать
file-remove-question = Убрать { $name } из этой программы?

## Share links

share = Поделиться
share-program = Эта ссылка открывает программу с её настройками.
share-run = Эта ссылка открывает программу с её настройками и именно это выполнение на этом самом шаге.
share-run-too-long = Эта ссылка открывает программу с её настройками. Выполнение слишком длинное для ссылки; чтобы поделиться им, задайте зерно.
share-private = Всё содержится в самой ссылке, на сервере ничего не хранится.
share-link = Ссылка
share-copy = Копировать
share-copied = Скопировано.
share-copy-by-hand = Браузер не дал скопировать ссылку. Она выделена: нажмите Ctrl+C.
link-damaged = Ссылка повреждена: возможно, её обрезали при копировании. Попросите прислать её ещё раз.
link-too-new = Эта ссылка создана более новой версией Cobegin.

## Options

options = Настройки
option-dialect = Диалект
option-dialect-default = Определить по программе
option-dialect-detected = Определён по программе: { $dialect }
option-pascal = Паскаль, включая диалект BACI
option-c = C, включая C-- из BACI
option-semaphores = Семафоры
option-semaphores-default = Как указано в программе, иначе fifo
option-fifo = fifo: сигнал будит того, кто ждёт дольше всех
option-weak = weak: сигнал будит любого из ждущих
option-busy = busy: сигнал только увеличивает счётчик
option-monitors = Мониторы
option-monitors-default = Как указано в программе, иначе по Хоару
option-hoare = Хоар: разбуженный процесс выполняется сразу
option-hansen = Хансен: сигнал означает и выход из монитора
option-mesa = Mesa: разбуженный процесс снова встаёт в очередь
option-reads = Ввод
option-input-help = То, что читает программа. Когда ввод кончится, при выполнении будет запрошен новый.
option-negative = Показывать семафор с ждущими как отрицательный счётчик

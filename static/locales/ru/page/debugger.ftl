controls = Управление выполнением
run = Пуск
run-again = Ещё раз
run-hint = Пуск или пауза (Ctrl+Enter)
pause = Пауза
back = Назад
back-hint = Отменить один шаг (Ctrl+F10)
step = Шаг
step-hint = Дать планировщику сделать один шаг (F10)
restart = Сначала
restart-hint = Вернуться к началу и забыть это выполнение
speed = Скорость
speed-steps = { $steps } { $steps ->
        [one] шаг
        [few] шага
       *[many] шагов
    }/с
speed-full = максимум
grain = Размер шага
grain-statement = Оператор
grain-instruction = Команда
seed = Зерно
seed-hint = Одно и то же зерно даёт одно и то же выполнение. Оставьте поле пустым, чтобы каждый раз получать новое.
line-number = строка { $line }

## What has just happened

run-invitation = Нажмите «Пуск» или щёлкните по процессу, чтобы он сделал шаг.
run-welcome = Нажмите «Пуск» или щёлкните по процессу. «Проверить» переберёт все порядки шагов. Вы здесь впервые?
run-welcome-link = Начните с уроков.
told = { $name } { $phrases } (строка { $line })
told-nothing = { $name } выполняет строку { $line }: `{ $code }`
at-breakpoint = { $name } стоит на точке останова в строке { $line }.
run-finished = Программа завершилась за { $steps } { $steps ->
        [one] команду
        [few] команды
       *[many] команд
    }.
run-deadlocked = Взаимоблокировка: ни один процесс не может сделать шаг.
run-failed = Ошибка процесса { $name } в строке { $line }: { $reason }
run-too-long = Страница хранит не больше { $limit } { $limit ->
        [one] команды
        [few] команд
       *[many] команд
    } одного выполнения. Если нужно больше, используйте `cobegin run`.
replay-misfit = Дальше этого места расписание не подходит к программе.
input-prompt = { $name } читает ввод в строке { $line }:
input-polled = Ввод для программы:
input-send = Ввести
input-close = Конец ввода
pick-prompt = Что произойдёт с процессом { $name }?

## Output

output = Вывод
output-none = Здесь появится то, что напечатает программа.
output-canvas = { $shapes ->
        [0] Пустой холст
        [one] Холст с { $shapes } фигурой
        [few] Холст с { $shapes } фигурами
       *[many] Холст с { $shapes } фигурами
    }
output-tail = Показан только конец.
output-full = Сохранён только первый 1 МиБ, и здесь показан его конец.
output-save = Сохранить вывод

## Timeline

timeline = Хронология
timeline-position = Команда { $position } из { $length }
timeline-rewatch = Воспроизвести
timeline-branch = Ветвить отсюда
timeline-branch-hint = Забыть всё дальнейшее, чтобы выполнение могло пойти иначе
timeline-lane-limit = Дорожки есть только у { $limit } { $limit ->
        [one] процесса
        [few] процессов
       *[many] процессов
    }, начиная с первого.
timeline-running = выполняется
timeline-ready = готов
timeline-waiting = ждёт
story = Шаги
story-none = Здесь по мере выполнения описываются шаги.
story-racing = Чтобы читать шаги, поставьте на паузу или снизьте скорость.
story-line = { $name } { $phrases }
story-loop = Дальнейшее повторяется бесконечно

## P-code

pcode = P-код
pcode-listing = Листинг P-кода
pcode-process = Какой процесс показывать
pcode-follow = Кто ходил последним: { $name }
pcode-operands = стек
pcode-empty = пусто

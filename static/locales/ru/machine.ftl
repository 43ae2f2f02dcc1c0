## Why a run fails

fault-assertion = условие `{ $check }` ложно
fault-invariant = условие `{ $check }` ложно
fault-endless-claim = это условие вычисляется слишком долго
fault-mutual-exclusion = в критической секции одновременно находятся два процесса
fault-groups-overlap = в критической секции одновременно находятся процессы, которым нельзя быть там вместе
fault-over-capacity = в критической секции больше процессов, чем она вмещает ({ $capacity })
fault-overflow = результат не помещается в 32 бита
fault-division-by-zero = деление на ноль
fault-negative-modulus = в Pascal-FC правый операнд `mod` не может быть отрицательным
fault-string-too-long = строка длиннее { $limit } { $limit ->
        [one] байта
        [few] байт
       *[many] байт
    }
fault-board-full = на доске превышен предел в { $limit } { $limit ->
        [one] записку
        [few] записки
       *[many] записок
    }
fault-not-real = результат не является вещественным числом или слишком велик для него
fault-out-of-range = значение { $value } лежит вне { $low }..{ $high }
fault-index = индекс { $index } выходит за границы массива `{ $array }`: от { $low } до { $high }
fault-no-case = ни одна метка `case` не совпадает со значением { $value }
fault-random-bound = `random({ $bound })` нечего вернуть: аргумент должен быть не меньше 1
fault-field-width = ширина поля превышает предел, равный { $limit }
fault-binary-signalled = двоичному семафору подан сигнал, когда он уже равен 1
fault-semaphore-value = этот семафор не может иметь значение { $value }
fault-initialised-in-use = семафор инициализируется, когда процессы уже пользуются им
fault-tagged-without-units = семафору с метками нужна хотя бы одна единица: объявите его, например, так: `room: taggedsem := 2`
fault-tagged-all-free = семафору с метками подан сигнал, когда все его единицы свободны
fault-started-twice = процесс `{ $process }` запускается, когда он ещё выполняется
fault-callee-finished = вызван вход `{ $entry }`, но его процесс уже завершился
fault-all-guards-closed = все охраны в `select` ложны, и в нём нет ни `else`, ни `timeout`, ни `terminate`
fault-two-senders = два процесса одновременно отправляют в один канал
fault-two-receivers = два процесса одновременно получают из одного канала
fault-no-identity = `self` используется в процессе без идентификатора: объявите у него ящик входящих
fault-not-the-owner = принимать вызовы входов и сообщения из ящика входящих может только сам процесс, но не запущенный им потомок
fault-receive-from-nobody = сообщение ожидается от `processid`, который не указывает ни на какой процесс
fault-too-many-alternatives = в `select` превышен предел числа открытых альтернатив: { $limit }
fault-send-to-nobody = сообщение отправлено по `processid`, за которым нет процесса
fault-undeliverable = у `{ $process }` нет ящика входящих для сообщений этого типа
fault-input-ended = программа читает за концом ввода
fault-input-wrong = программе требуется { $wanted }, а во вводе стоит `{ $found }`
fault-out-of-memory = программа превысила предел в { $limit } { $limit ->
        [one] ячейку
        [few] ячейки
       *[many] ячеек
    } памяти; нет ли в ней бесконечной рекурсии?
fault-too-many-processes = программа превысила предел в { $limit } { $limit ->
        [one] процесс
        [few] процесса
       *[many] процессов
    }

## What a process waits for. Its name goes before each.

waits-semaphore = ждёт на семафоре { $name }
waits-semaphores = ждёт сразу на семафорах { $names }
waits-entry = ждёт входа в { $name }
waits-urgent = ждёт в срочной очереди монитора { $name }
waits-condition = ждёт на условной переменной { $name }
waits-guard = ждёт истинности своей охраны в { $name }
waits-send = ждёт возможности отправить в { $name }
waits-receive = ждёт сообщения из { $name }
waits-call = ждёт приёма вызова { $name }
waits-accept = ждёт вызова { $name }
waits-served = ждёт окончания обработки вызова { $name }
waits-revive = приостановлен
waits-note = ждёт записку { $note }
waits-timer = ждёт истечения времени
waits-terminate = готов завершиться
waits-select = { $waits }
waits-coend = ждёт на coend
explain-wait = { $process } { $wait } в строке { $line }.
explain-wait-held = { $process } { $wait } в строке { $line }; занято: { $holders }.
explain-wait-taken = { $process } { $wait } в строке { $line }; захватили и завершились, не освободив: { $holders }.
explain-more-waiting = { $count ->
        [one] Ждёт ещё { $count } процесс.
        [few] Ждут ещё { $count } процесса.
       *[many] Ждут ещё { $count } процессов.
    }
explain-circular-wait = Ожидание круговое: каждый из процессов { $processes } ждёт следующего, а последний — первого.

## What a process does in a step. Its name goes before each.

told-reads = читает { $name } = { $value }
told-writes = записывает { $value } в { $name }
told-exchanges = за одно действие читает { $name } и записывает туда { $value }
told-finds = видит, что в { $name } уже { $value }
told-prints = печатает «{ $text }»
told-ends-line = переводит строку
told-takes = проходит семафор { $name }
told-signals = подаёт сигнал { $name }
told-signals-nobody = подаёт сигнал { $name } (его никто не ждёт)
told-wakes = будит { $process }
told-hands-over = передаёт управление процессу { $process }
told-lets-retry = даёт процессу { $process } снова проверить охрану
told-moves = будит { $process } (тот теперь { $wait })
told-enters = входит в { $place }
told-leaves = покидает { $place }
told-sends = отправляет { $item } в { $name }
told-receives = получает { $item } из { $name }
told-posts-note = вывешивает записку { $note }
told-reads-note = читает записку { $note }
told-removes-note = снимает записку { $note }
told-revives-nobody = пытается возобновить процесс { $number } (тот не приостановлен)
told-exits = завершает программу
told-lost = сообщение теряется
told-accepts = принимает вызов { $name } от { $caller }
told-ends-accept = заканчивает рандеву с { $process }
told-else = не находит готовых партнёров и выбирает else
told-starts = запускает { $processes }
told-joins = продолжает работу после coend
told-ends-trying = завершает процесс { $process } (тот ещё пытается войти)
told-finishes = завершается
told-gives-up = завершается, всё ещё пытаясь войти
told-interrupts-off = запрещает прерывания
told-interrupts-on = разрешает прерывания
told-draws = получает случайное число { $value }
told-time-up = перестаёт ждать по истечении времени
told-leaves-noncritical = покидает некритическую секцию
told-trying = начинает попытку войти
told-progress = продвигается
place-critical = критическую секцию
place-section = критическую секцию { $name }
place-monitor = монитор { $name }
place-region = критическую область { $name }

## The ways in which a step can go

option-step = сделать шаг
option-no-input-yet = ввода пока нет
option-input = принять ввод
option-random = random даёт { $value }
option-wake = разбудить { $process }
option-communicate = выбрать { $name }
option-lose = потерять сообщение для { $name }

## A line of an included file, after the word "line"

line-of-file = { $line } файла { $file }
fault-abort = программа вызывает `abort`

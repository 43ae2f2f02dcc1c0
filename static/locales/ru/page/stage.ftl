stage = Сцена
stage-has-errors = Чтобы запустить программу, исправьте в ней ошибки.
stage-abridged = Длинные массивы показаны не полностью.
stage-more = и ещё { $count }
stage-clock = часы
zone-ready = Готовы
zone-running = Выполняется
zone-parked = Ждут
zone-finished = Завершены

## A process's token

token-steppable = Сделать шаг процессом { $name }, который { $state }
token-still = { $name } { $state }
token-victim = { $name } застрял: он { $state }
token-with-notes = { $description } ({ $notes })
state-ready = готов к выполнению в строке { $line }
state-running = выполняется в строке { $line }
state-finished = завершился
state-created = ещё не запущен
flag-critical = в критической секции
flag-atomic = атомарно
flag-trying = пытается войти
flag-daemon = демон

## Mechanisms

object-label = { $kind } { $name }
kind-semaphore = { $kind ->
        [weak] слабый семафор
        [busy] семафор с активным ожиданием
       *[fifo] семафор
    }
kind-binary-semaphore = { $kind ->
        [weak] слабый двоичный семафор
        [busy] двоичный семафор с активным ожиданием
       *[fifo] двоичный семафор
    }
kind-tagged-semaphore = семафор с метками
kind-monitor = { $kind ->
        [hansen] монитор Хансена
        [mesa] монитор Mesa
       *[hoare] монитор Хоара
    }
kind-region = критическая область
kind-mailbox = почтовый ящик
kind-board = записки Linda
kind-channel = канал
kind-entry = вход
kind-section = критическая секция
semaphore-count = счётчик { $count }
tagged-free = свободно из { $units }
tagged-waiting = ждут
tagged-tag = метка
mailbox-fill = занято { $count } из { $capacity }
mailbox-lost = потеряно { $lost }, предел { $limit }
mailbox-items = сообщения
section-fill = { $count } из { $capacity }
section-empty = пусто
section-group = группа { $group }
holders-inside = внутри
hand-over = передача
queue-waiting = очередь
queue-entry = входная
queue-urgent = срочная
queue-condition = условие { $name }
queue-guard = у охраны
queue-senders = отправители
queue-receivers = получатели
queue-callers = вызывающие
queue-acceptor = принимает
queue-served = обслуживается
access-read = прочитано
access-written = записано

## The graph of a deadlock

wait-link = { $waiter } ждёт ресурс { $object }, который удерживает { $holder }
wait-cycle = Цикл ожидания: { $links }.
wait-legend = Процесс указывает на то, чего ждёт, а ресурс — на того, кто его удерживает. Жирные стрелки образуют цикл.
wait-no-cycle = Процесс указывает на то, чего ждёт, а ресурс — на того, кто его удерживает. Разбудить ждущих уже некому.

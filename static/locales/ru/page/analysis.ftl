job-progress = Ход работы
job-cancel = Отмена
job-crashed = Поиск прервался: скорее всего, браузеру не хватило памяти. Попробуйте программу поменьше или команду `cobegin`.

## Check

check = Проверить
check-hint = Перебрать все чередования (Ctrl+Shift+Enter)
check-progress = Перебор всех чередований: уже { $states } { $states ->
        [one] состояние
        [few] состояния
       *[many] состояний
    }
check-states = { $states } { $states ->
        [one] состояние
        [few] состояния
       *[many] состояний
    }
check-needs-input = Программе нужен другой ввод ({ $reason }). Задайте его в «Настройках» и попробуйте снова.
check-show-place = Показать в программе
check-watch = Посмотреть с начала
check-warnings = { $count } { $count ->
        [one] предупреждение
        [few] предупреждения
       *[many] предупреждений
    }
verdict = Вердикт

## Outcomes

outcomes = Исходы
outcomes-run = Запустить { $runs } { $runs ->
        [one] раз
        [few] раза
       *[many] раз
    }
outcomes-intro = Посмотрите, как часто выпадает каждый результат и какие результаты вообще возможны.
outcomes-sampling = { $done } из { $runs } { $runs ->
        [one] запуска
        [few] запусков
       *[many] запусков
    }
outcomes-searching = Поиск всех вариантов вывода: уже { $states } { $states ->
        [one] состояние
        [few] состояния
       *[many] состояний
    }
outcomes-complete = { $possible ->
        [0] Ни одно выполнение не может завершиться.
        [1] Возможен только один вариант вывода.
        [one] Возможен { $possible } вариант вывода, из них в этих запусках встретилось: { $seen }.
        [few] Возможны { $possible } варианта вывода, из них в этих запусках встретилось: { $seen }.
       *[many] Возможно { $possible } вариантов вывода, из них в этих запусках встретилось: { $seen }.
    }
outcomes-incomplete = Вариантов вывода слишком много, чтобы перечислить все; в этих запусках встретилось: { $seen }.
outcomes-can-deadlock = Возможна взаимоблокировка.
outcomes-can-fail = Возможна ошибка.
outcomes-can-run-forever = Выполнение может длиться бесконечно.
outcomes-watch = Загрузить выполнение с таким исходом
outcomes-never-seen = возможен, но ни разу не выпал
outcomes-runs = { $runs } { $runs ->
        [one] запуск
        [few] запуска
       *[many] запусков
    }
outcomes-more = Показать ещё (осталось: { $count })
outcome-silent = завершается, ничего не напечатав
outcome-deadlock = взаимоблокировка
outcome-unfinished = ещё работает после { $steps } { $steps ->
        [one] команды
        [few] команд
       *[many] команд
    }
outcome-failed = ошибка в строке { $line }
outcome-no-input = не хватает ввода в строке { $line }

## State graph

graph = Граф состояний
graph-draw = Построить граф
graph-intro = Все состояния небольшой программы и точка, после которой беды не избежать.
graph-drawing = Поиск состояний
graph-too-large = У этой программы больше { $limit } { $limit ->
        [one] состояния
        [few] состояний
       *[many] состояний
    }: столько не нарисовать. Попробуйте сократить число процессов или повторений.
graph-state = Состояние { $number }, { $fate }, { $depth ->
        [0] начало
        [one] { $depth } ход от начала
        [few] { $depth } хода от начала
       *[many] { $depth } ходов от начала
    }
graph-count = { $fate }: { $count }
graph-help = На стрелке стоит номер процесса, который делает ход. Щёлкните по состоянию, чтобы перейти в него.
fate-safe = безопасно
fate-safe-meaning = Отсюда есть расписание, которое обходит все беды
fate-doomed = обречено
fate-doomed-meaning = Отсюда любое расписание кончается взаимоблокировкой или ошибкой
fate-deadlocked = тупик
fate-failed = ошибка
fate-finished = завершено

## The gallery: each topic, then a title and a sentence for each of its examples

topic-races = Гонки
example-lost-update = Потерянное обновление
example-lost-update-text = Два турникета считают посетителей в одной переменной и некоторых теряют.
example-increment-in-c = Инкремент — это три шага
example-increment-in-c-text = `count++` выглядит как один шаг, но на деле их три.
example-parallel-sum = Параллельная сумма
example-parallel-sum-text = «Разделяй и властвуй» с вложенным cobegin: каждую половину массива суммирует свой процесс.
example-lock-free-counter = Счётчик без замков
example-lock-free-counter-text = Совсем без замка: `compare_and_swap` записывает результат, только если никто не успел раньше.

topic-locks = Взаимное исключение
example-peterson = Алгоритм Петерсона
example-peterson-text = Алгоритм Петерсона: взаимное исключение для двоих на одних только чтениях и записях.
example-dekker-in-c = Алгоритм Деккера
example-dekker-in-c-text = Алгоритм Деккера: два процесса соблюдают очерёдность, только когда войти хотят оба.
example-polite-livelock = Слишком вежливые
example-polite-livelock-text = Процессы без конца уступают друг другу дорогу.
example-spin-lock-starvation = Спин-замок
example-spin-lock-starvation-text = Замок на test-and-set безопасен, но один процесс может проигрывать каждую гонку за него.
example-ticket-lock = Замок с талонами
example-ticket-lock-text = Справедливый спин-замок: `fetch_and_add` выдаёт талоны, и их обслуживают по порядку.

topic-semaphores = Семафоры
example-producer-consumer = Производитель и потребитель
example-producer-consumer-text = У производителя и потребителя две общие ячейки; семафоры считают полные и пустые.
example-philosophers-deadlock = Обедающие философы
example-philosophers-deadlock-text = Каждый из пяти философов берёт левую вилку и ждёт правую.
example-philosophers-both-forks = Обе вилки сразу
example-philosophers-both-forks-text = AND-семафор: философ берёт либо обе вилки сразу, либо ни одной.
example-barber-in-c = Спящий парикмахер
example-barber-in-c-text = Спящий парикмахер: клиент занимает стул, если есть свободный, а иначе уходит.
example-one-lane-bridge = Однополосный мост
example-one-lane-bridge-text = Семафор с метками пускает на мост две машины, но только если они едут в одну сторону.

topic-monitors = Мониторы, области и ресурсы
example-monitor-buffer = Буфер как монитор
example-monitor-buffer-text = Ограниченный буфер как монитор Хоара: по условной переменной на каждую причину ждать.
example-readers-and-writers = Читатели и писатели
example-readers-and-writers-text = Монитор пускает читателей вместе, а писателей поодиночке, и никто из них не голодает.
example-philosophers-monitor-in-c = Философы в мониторе
example-philosophers-monitor-in-c-text = Обедающие философы: монитор разрешает есть, только пока не ест ни один из соседей.
example-alarm-clock = Будильник
example-alarm-clock-text = Будильник Хоара: ожидание с приоритетом выстраивает спящих по времени пробуждения.
example-mesa-allocator = Распределитель Mesa
example-mesa-allocator-text = Монитор Mesa раздаёт страницы: он будит всех, и каждый проверяет условие заново.
example-region-buffer = Буфер с областями
example-region-buffer-text = Ограниченный буфер на условных критических областях: скажите, чего ждать, и не подавайте сигналов.
example-resource-barrier = Барьер
example-resource-barrier-text = Многоразовый барьер как ресурс: за ожидание отвечают охраны, а requeue передаёт вызов дальше.

topic-messages = Сообщения
example-mailbox-workers = Пул работников
example-mailbox-workers-text = Работники берут задания из одного почтового ящика и кладут результаты в другой.
example-channel-sieve = Решето простых чисел
example-channel-sieve-text = Конвейер из каналов CSP отсеивает простые числа: каждая стадия оставляет себе одно и отбрасывает кратные ему.
example-rendezvous-buffer = Буфер как сервер
example-rendezvous-buffer-text = Ограниченный буфер как сервер в стиле языка Ada: он принимает только те вызовы, которые может обслужить.
example-remote-call = Удалённый вызов процедуры
example-remote-call-text = Удалённый вызов процедуры по сети с потерями: клиент повторяет запрос, а сервер распознаёт повторы.
example-ring-election = Выборы в кольце
example-ring-election-text = Выборы по Чангу и Робертсу: узлы шлют сообщения прямо соседу, и побеждает наибольший номер.

topic-other = Другое
# Marks an example that has a fault on purpose.
example-broken = с ошибкой

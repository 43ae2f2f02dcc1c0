## The gallery: each topic, then a title and a sentence for each of its examples

topic-races = Races
example-lost-update = Lost update
example-lost-update-text = Two turnstiles count visitors in one variable, and lose some.
example-increment-in-c = An increment is three steps
example-increment-in-c-text = `count++` looks like one step, but it is three.
example-parallel-sum = Parallel sum
example-parallel-sum-text = Divide and conquer with a nested cobegin: each half of an array is summed by its own process.
example-lock-free-counter = Lock-free counter
example-lock-free-counter-text = No lock at all: `compare_and_swap` stores a result only if nobody got there first.

topic-locks = Mutual exclusion
example-peterson = Peterson's algorithm
example-peterson-text = Peterson's algorithm: mutual exclusion for two, from nothing but reads and writes.
example-dekker-in-c = Dekker's algorithm
example-dekker-in-c-text = Dekker's algorithm: two processes take turns only when both want in.
example-polite-livelock = Too polite
example-polite-livelock-text = Each process steps aside for the other, for ever.
example-spin-lock-starvation = Spin lock
example-spin-lock-starvation-text = A test-and-set lock is safe, but one process can lose every race for it.
example-ticket-lock = Ticket lock
example-ticket-lock-text = A fair spin lock: `fetch_and_add` hands out tickets, which are served in order.

topic-semaphores = Semaphores
example-producer-consumer = Producer and consumer
example-producer-consumer-text = A producer and a consumer share two slots; semaphores count the full and the empty ones.
example-philosophers-deadlock = Dining philosophers
example-philosophers-deadlock-text = Five philosophers each pick up the left fork, and wait for the right.
example-philosophers-both-forks = Both forks at once
example-philosophers-both-forks-text = The AND semaphore: a philosopher takes both forks at once, or neither.
example-barber-in-c = Sleeping barber
example-barber-in-c-text = The sleeping barber: customers take a chair if there is one, and otherwise leave.
example-one-lane-bridge = One-lane bridge
example-one-lane-bridge-text = A tagged semaphore lets two cars share a bridge, but only if they go the same way.

topic-monitors = Monitors, regions and resources
example-monitor-buffer = Buffer as a monitor
example-monitor-buffer-text = A bounded buffer as a Hoare monitor, with a condition for each reason to wait.
example-readers-and-writers = Readers and writers
example-readers-and-writers-text = A monitor lets readers overlap and keeps writers alone, and starves neither.
example-philosophers-monitor-in-c = Philosophers in a monitor
example-philosophers-monitor-in-c-text = Dining philosophers: a monitor lets one eat only while neither neighbour does.
example-alarm-clock = Alarm clock
example-alarm-clock-text = Hoare's alarm clock: a priority wait keeps sleepers in the order that they are due.
example-mesa-allocator = Mesa allocator
example-mesa-allocator-text = A Mesa monitor shares out pages: it wakes everyone, and each tests again.
example-region-buffer = Buffer with regions
example-region-buffer-text = A bounded buffer with conditional critical regions: say what to wait for, and never signal.
example-resource-barrier = Barrier
example-resource-barrier-text = A reusable barrier as a resource: guards do the waiting, and requeue passes a caller on.

topic-messages = Messages
example-mailbox-workers = Pool of workers
example-mailbox-workers-text = A pool of workers takes jobs from one mailbox, and posts the results to another.
example-channel-sieve = Prime sieve
example-channel-sieve-text = A pipeline of CSP channels sifts out primes: each stage keeps one, and drops its multiples.
example-rendezvous-buffer = Buffer as a server
example-rendezvous-buffer-text = A bounded buffer as a server, in the style of Ada: it accepts only the calls that it can serve.
example-remote-call = Remote procedure call
example-remote-call-text = A remote procedure call over a lossy network: the client retries, and the server spots repeats.
example-ring-election = Election on a ring
example-ring-election-text = Chang and Roberts's election: nodes send straight to a neighbour, and the highest number wins.

topic-other = More
# Marks an example that has a fault on purpose.
example-broken = has a bug

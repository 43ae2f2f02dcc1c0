api-bad-guest = A guest's secret must be { $least } to { $most } bytes long.
api-bad-ids = Give up to { $limit } numbers, with commas between them.

## Room for submissions

quota-little = You have used { $percent }% of your room for submissions. Once it is full, you can submit only to assignments that are running.
quota-little-guest = You have used { $percent }% of a guest's room for submissions. Create an account to have more.
quota-reserve = Your room for submissions is full. { $left ->
        [0] This exercise takes no more.
       *[other] As this exercise is assigned to you, it takes { $left } more.
    }
quota-full = This answer was not stored: an account has room for { $count } submissions or { $size } MiB, and yours is full. You can still submit to assignments that are running.
quota-full-guest = This answer was not stored: a guest has room for { $count } submissions or { $size } MiB, and yours is full. Create an account to go on.
quota-full-reserve = This answer was not stored: your room for submissions is full, and you have used the { $reserve } more that an assigned exercise takes. Your earlier answers still count.

api-bad-guest = 访客密钥的长度必须为 { $least } 到 { $most } 字节。
api-bad-ids = 请给出至多 { $limit } 个数字，用逗号分隔。

## Room for submissions

quota-little = 你的提交空间已用去 { $percent }%。用满之后，只能向进行中的作业提交。
quota-little-guest = 访客的提交空间已用去 { $percent }%。创建账号可获得更多空间。
quota-reserve = 你的提交空间已满。{ $left ->
        [0] 这道练习不能再提交了。
       *[other] 这道练习是布置给你的作业，因此还可以提交 { $left } 次。
    }
quota-full = 这份解答没有保存：每个账号最多保存 { $count } 次提交或 { $size } MiB，你的空间已满。你仍然可以向进行中的作业提交。
quota-full-guest = 这份解答没有保存：访客最多保存 { $count } 次提交或 { $size } MiB，你的空间已满。请创建账号后继续。
quota-full-reserve = 这份解答没有保存：你的提交空间已满，作业练习额外的 { $reserve } 次提交也已用完。此前的解答仍然有效。

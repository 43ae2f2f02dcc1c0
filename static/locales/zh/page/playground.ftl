views = 运行视图
drawer-shrink = 扩大舞台
drawer-grow = 扩大此视图
problem-fix = 修正
problem-fix-all = 全部修正
problem-punctuation = 有些标点是全角符号或弯引号。
problem-count = { $errors ->
        [0] 没有错误
       *[other] { $errors } 个错误
    }

## Examples and drafts

examples = 示例
gallery-search = 搜索示例
gallery-blank = 新建 Pascal 程序
gallery-blank-c = 新建 C 程序
gallery-none = 没有包含这些词的示例。
drafts = 你的草稿
draft-unnamed = 未命名
draft-delete = 删除草稿 { $name }
draft-delete-question = 要永久删除草稿 { $name } 吗？
crash-recovered = 页面上次意外停止，所以这次打开了一个示例。你的程序在“示例”中。
draft-not-stored = 这个浏览器无法存储草稿。请把程序保存为文件，或者在“示例”中删除一些草稿。

## Files

file-open = 打开
file-save = 保存
file-too-large = { $name } 超过了程序大小的上限 { $limit } KiB。
file-unreadable = 无法读取 { $name }。
file-not-text = { $name } 不是文本文件。
file-replaced = { $names } 的内容已被替换。原来的程序在“示例”的草稿中。
# A list of encodings follows.
file-encoding = { $names } { $count ->
        [1] 不是
       *[other] 都不是
    } Unicode 编码，所用的编码是推测的。如果出现乱码，请另选一种：
files = 程序的文件
file-add = 添加 { $name }
file-add-hint = 新建这个空文件。要从你的电脑载入它，请用“打开”。
file-remove = 移除
file-remove-question = 要从这个程序中移除 { $name } 吗？

## Share links

share = 分享
share-program = 这个链接会打开程序及其选项。
share-run = 这个链接会打开程序及其选项，并停在这次运行的这一步。
share-run-too-long = 这个链接会打开程序及其选项。这次运行太长，链接放不下；要分享它，请设置随机种子。
share-private = 所有内容都在链接里，不会存储到服务器上。
share-link = 链接
share-copy = 复制
share-copied = 已复制。
share-copy-by-hand = 浏览器不允许复制。链接已选中，请按 Ctrl+C。
link-damaged = 这个链接已损坏，可能是复制时被截断了。请让对方重发一次。
link-too-new = 这个链接是由更新版本的 Cobegin 生成的。

## Options

options = 选项
option-dialect = 方言
option-dialect-default = 根据程序判断
option-dialect-detected = 根据程序判断：{ $dialect }
option-pascal = Pascal，包括 BACI 的 Pascal
option-c = C，包括 BACI 的 C--
option-semaphores = 信号量
option-semaphores-default = 由程序指定，默认为 fifo
option-fifo = fifo：信号唤醒等待最久的进程
option-weak = weak：信号唤醒任意一个等待的进程
option-busy = busy：信号只增加计数
option-monitors = 管程
option-monitors-default = 由程序指定，默认为 Hoare
option-hoare = Hoare：被唤醒的进程立即运行
option-hansen = Hansen：发信号的同时离开管程
option-mesa = Mesa：被唤醒的进程重新排队
option-reads = 输入
option-input-help = 供程序读取的内容。读完之后，运行时会请你继续输入。
option-negative = 有进程等待时，把信号量的值显示为负数
